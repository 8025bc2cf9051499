package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartingsTest {
    private static Partings against(String energy, String barrier) {
        return Partings.of(Model.builder()
                .node("a", energy)
                .node("b", "0")
                .link("x", "a", "b", barrier)
                .link("y", "a", "b", "0")
                .build());
    }

    private static int halfway(Partings partings) {
        return partings.itinerary().events().stream()
                .map(Event::time)
                .toList()
                .indexOf(Moment.at(BigFraction.of(1, 2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(2*pi*t)                       | 1 | 6.283185307
            sin(2*pi*t)^3                     | 3 | 248.0502134
            sign(sin(2*pi*t)) * sin(2*pi*t)^2 | 2 | 39.47841760
            """)
    void aFallingEnergyPartsByItsLeadingTerm(String energy, String order, BigDecimal slope) {
        Partings partings = against(energy, "1");
        int event = halfway(partings);
        for (Partings.Parting parting : List.of(
                partings.ofEnergies(event, false, 1, 0).orElseThrow(),
                partings.ofEnergies(event, true, 0, 1).orElseThrow())) {
            assertThat(parting.order()).isEqualTo(Fractions.parse(order));
            assertThat(parting.slope().decimal(10)).isEqualByComparingTo(slope);
        }
        assertThat(partings.ofEnergies(event, false, 0, 1)).isEmpty();
        assertThat(partings.ofEnergies(event, true, 1, 0)).isEmpty();
    }

    @Test
    void functionsThatAreApartOrTheSameDoNotPart() {
        Partings partings = against("sin(2*pi*t)", "1");
        assertThat(partings.ofBarriers(0, true, 1, 0)).isEmpty();
        assertThat(partings.ofBarriers(0, true, 0, 1)).isEmpty();
        assertThat(partings.ofBarriers(0, true, 0, 0)).isEmpty();
    }

    @Test
    void slopesDivideOnOneSideOfOneEventAlone() {
        Partings partings = against("sin(2*pi*t)", "3*sin(2*pi*t)");
        int event = halfway(partings);
        Slope energy = partings.ofEnergies(event, true, 0, 1).orElseThrow().slope();
        Slope barrier = partings.ofBarriers(event, true, 0, 1).orElseThrow().slope();
        Slope earlier = partings.ofEnergies(event, false, 1, 0).orElseThrow().slope();
        assertThat(barrier.divide(energy).decimal(20)).isEqualByComparingTo("3");
        assertThat(barrier.isProvedMultiple(earlier, BigFraction.of(3))).isTrue();
        assertThat(barrier.isProvedMultiple(earlier, BigFraction.of(1, 3))).isFalse();
        assertThatThrownBy(() -> barrier.divide(earlier)).isInstanceOf(IllegalArgumentException.class);
    }

    /** One energy comes down to zero and jumps away, as another jumps to zero and rises. */
    @Test
    void noTimePassesOnTheInnerSidesOfAJump() {
        Partings partings = Partings.of(Model.builder()
                .node("a", "0")
                .node("b", "1 - mod(t + 1/2, 1)")
                .node("c", "mod(t + 1/2, 1)")
                .link("x", "a", "b", "0")
                .link("y", "b", "c", "0")
                .build());
        assertThat(IntStream.range(0, partings.itinerary().events().size())
                        .mapToObj(event ->
                                List.of(partings.isContinuous(event, false), partings.isContinuous(event, true))))
                .containsExactly(List.of(true, false), List.of(false, false), List.of(false, true));
        assertThat(partings.ofEnergies(0, false, 0, 1).orElseThrow().slope().decimal(5))
                .isEqualByComparingTo("1");
        assertThat(partings.ofEnergies(2, true, 0, 2)).isPresent();
        assertThat(partings.ofEnergies(1, true, 0, 2)).isEmpty();
    }
}
