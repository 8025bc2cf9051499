package dev.qpump.protocol.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.protocol.TypedFunctions;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EventsAtCutTest {
    private static final String DOWN_THEN_AWAY = "abs(t - 1/2) + floor(2*t)";
    private static final String BACK_THEN_UP = "abs(t - 1/2) + 1 - floor(2*t)";

    /** Returns what happens at t = 1/2, where the first barrier is compared with 0. */
    private static List<Occurrence> halfway(String barrier, String... energies) {
        NetworkBuilder path = Network.builder().nodes("a", "b").link("x", "a", "b");
        Network network = (energies.length == 2
                        ? path.link("y", "a", "b")
                        : path.nodes("c").link("y", "b", "c"))
                .build();
        return Reduction.of(
                        new Reduction.Energies(TypedFunctions.of(energies)),
                        new Reduction.Barriers(network, TypedFunctions.of(barrier, "0")))
                .stream()
                .filter(occurrence -> occurrence.event().time().equals(Moment.at(BigFraction.of(1, 2))))
                .toList();
    }

    /** Gives the sign of the first barrier before, at and after the event. */
    private static String describe(Occurrence occurrence) {
        Event event = occurrence.event();
        List<Integer> signs = Stream.of(
                        event.before().order(), event.order(), event.after().order())
                .map(order -> Integer.compare(order.ranks()[0], order.ranks()[1]))
                .toList();
        return occurrence.role() + " " + event.before().lowest() + event.after().lowest() + " " + signs;
    }

    @Test
    void aJumpIntoATieDepartsWithTheBarriersAfterIt() {
        assertThat(halfway("sin(2*pi*t)", "0", BACK_THEN_UP))
                .map(EventsAtCutTest::describe)
                .containsExactly("JUMP [0][0, 1] [0, 0, 0]", "DEPARTURE [0, 1][0] [0, 0, -1]");
    }

    @Test
    void aJumpOutOfATieArrivesWithTheBarriersBeforeIt() {
        assertThat(halfway("sin(2*pi*t)", "0", DOWN_THEN_AWAY))
                .map(EventsAtCutTest::describe)
                .containsExactly("ARRIVAL [0][0, 1] [1, 0, 0]", "JUMP [0, 1][0] [0, 0, 0]");
    }

    @Test
    void aJumpFromTieToTieMovesUnderTheRightLimit() {
        assertThat(halfway("sign(1/2 - t)", "0", DOWN_THEN_AWAY, BACK_THEN_UP))
                .map(EventsAtCutTest::describe)
                .containsExactly(
                        "ARRIVAL [0][0, 1] [1, 1, 1]",
                        "JUMP [0, 1][0, 2] [-1, -1, -1]",
                        "DEPARTURE [0, 2][0] [-1, -1, -1]");
    }

    @Test
    void aJumpOfTheBarriersSplitsACrossingOnlyIfItChangesTheirOrder() {
        assertThat(halfway("sign(1/2 - t)", "0", "sin(2*pi*t)"))
                .map(EventsAtCutTest::describe)
                .containsExactly("ARRIVAL [0][0, 1] [1, 1, 1]", "DEPARTURE [0, 1][1] [-1, -1, -1]");
        assertThat(halfway("1 + floor(2*t)", "0", "sin(2*pi*t)"))
                .map(EventsAtCutTest::describe)
                .containsExactly("PASSAGE [0][1] [1, 1, 1]");
    }

    @Test
    void aJumpAboveTheLowestEnergyIsNoEvent() {
        assertThat(halfway("sign(1/2 - t)", "0", "1 + floor(2*t)")).isEmpty();
    }
}
