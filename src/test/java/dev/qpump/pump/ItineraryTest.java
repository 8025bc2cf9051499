package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ItineraryTest {
    private final Network network = Network.builder()
            .nodes("1", "2")
            .link("a", "1", "2")
            .link("b", "2", "1")
            .build();

    @Test
    void anItineraryMustBeACycleOfWholeOrders() {
        assertThatThrownBy(() ->
                        Itinerary.startingAt(network, "1").moveTo("2", "a", "b").build())
                .hasMessageContaining("no cycle");
        assertThatThrownBy(() -> Itinerary.startingAt(network, "1").moveTo("2", "a"))
                .hasMessageContaining("each of the 2");
        assertThatThrownBy(() -> Itinerary.startingAt(network, "1").moveTo("2", "a", "a"))
                .hasMessageContaining("ordered twice");
        assertThatThrownBy(() -> Itinerary.startingAt(network, "3")).hasMessageContaining("unknown group '3'");
    }

    @Test
    void barriersSwapOnlyByTyingAndThenThereIsNoCurrent() {
        Moment time = Moment.at(BigFraction.ZERO);
        Side before = new Side(List.of(List.of(0), List.of(1)), BarrierOrder.of(network, "a", "b"));
        Side after = new Side(List.of(List.of(0), List.of(1)), BarrierOrder.of(network, "b", "a"));
        assertThatThrownBy(() -> new Event(time, before, before.order(), after)).hasMessageContaining("only by tying");
        Pump pump =
                Pump.of(new Itinerary(network, List.of(new Event(time, before, BarrierOrder.allTied(network), after))));
        assertThatThrownBy(pump::current)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("unquantized");
    }
}
