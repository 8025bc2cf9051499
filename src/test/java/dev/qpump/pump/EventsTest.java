package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
    private static final Network PAIR = Network.builder()
            .nodes("1", "2")
            .link("a", "1", "2")
            .link("b", "1", "2")
            .build();
    private static final BarrierOrder A_LOW = BarrierOrder.of(PAIR, "a", "b");
    private static final Moment START = Moment.at(BigFraction.ZERO);

    @Test
    void aMomentIsExactOnlyIfItsEndsMeet() {
        Moment wide = new Moment(BigFraction.of(1, 4), BigFraction.of(1, 2));
        assertThat(START.isExact()).isTrue();
        assertThat(wide.isExact()).isFalse();
        assertThat(wide).hasToString("[1/4, 1/2]");
        assertThat(wide.middle()).isEqualTo(BigFraction.of(3, 8));
        assertThatThrownBy(() -> new Moment(BigFraction.ONE, BigFraction.ZERO)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2, 3})
    void anEventNamesOnlyGroupsOfItsNetwork(int group) {
        assertThatThrownBy(() -> Event.crossing(START, 0, group, A_LOW)).hasMessageContaining("the network lacks");
    }

    @Test
    void plainCrossingsAreInTheMiddlesOfEqualPartsOfThePeriod() {
        Itinerary.Builder itinerary = Itinerary.startingAt(PAIR, "1");
        List.of("2", "1", "2", "1").forEach(group -> itinerary.moveTo(group, A_LOW));
        assertThat(itinerary.build().events())
                .map(event -> event.time().toString())
                .containsExactly("1/8", "3/8", "5/8", "7/8");
    }

    private static Event atATie(int from, int to, BarrierOrder sides) {
        Event plain = Event.crossing(Moment.at(BigFraction.of(from, 2)), from, to, sides);
        return new Event(plain.time(), plain.before(), BarrierOrder.allTied(PAIR), plain.after());
    }

    @Test
    void anObstructionCannotBeChanged() {
        Itinerary itinerary = new Itinerary(PAIR, List.of(atATie(0, 1, A_LOW), atATie(1, 0, A_LOW)));
        List<Integer> highest = Assessment.of(itinerary)
                .obstructions()
                .get(0)
                .alternatives()
                .get(0)
                .highest();
        assertThatThrownBy(highest::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void onlyTheGravestObstructionsAreKept() {
        Event staysTied = atATie(0, 1, BarrierOrder.allTied(PAIR));
        Event touches = atATie(1, 0, A_LOW);
        Assessment assessment = Assessment.of(new Itinerary(PAIR, List.of(staysTied, touches)));

        assertThat(staysTied.verdict()).isEqualTo(Verdict.FRAGILE);
        assertThat(assessment.verdict()).isEqualTo(Verdict.UNQUANTIZED);
        assertThat(assessment.obstructions()).map(Obstruction::time).containsExactly(touches.time());
    }
}
