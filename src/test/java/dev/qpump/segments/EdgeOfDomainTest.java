package dev.qpump.segments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.sweep.ParameterRange;
import dev.qpump.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arguments that touch a level or leave their domain, and values too long to write out. */
class EdgeOfDomainTest {
    private static Model twoLinks(String first, String second) {
        return Model.builder()
                .node("1", "cos(2*pi*(t + 0.0363))")
                .node("2", "0")
                .link("a", "1", "2", first)
                .link("b", "2", "1", second)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"floor(2*sin(2*pi*t)), 3/2, 0.25", "sign(1 + sin(2*pi*t)), 1/2, 0.25", "floor(sin(2*pi*t)^2), 0.4, 0.2"
    })
    void touchingALevelIsNoJump(String touching, String constant, double truth) {
        Model model = twoLinks(touching, constant);
        Margin margin = Margin.of(model, Pump.of(model.itinerary()).verdict());
        assertThat(margin.lowerBound().orElseThrow().doubleValue()).isBetween(truth / 2, truth);
    }

    @Test
    void aSignOfAVanishinglySmallValueEndsTheSearchForACover() {
        Model model = twoLinks("sign(exp(-1e9*(1.5 + sin(2*pi*t)))) - 1/2 + sin(2*pi*t)", "0");
        assertThatThrownBy(() -> Cover.of(model)).isInstanceOf(NoCoverException.class);
    }

    @Test
    void aMarginOfMillionsOfDigitsIsNotWrittenOut() {
        Model model = Model.builder()
                .node("1", "exp(1e8)*cos(2*pi*t)")
                .node("2", "0")
                .link("a", "1", "2", "exp(1e8)*sin(2*pi*t)")
                .link("b", "2", "1", "0")
                .build();
        Margin margin = Margin.of(model);
        assertThat(margin.lowerBound().orElseThrow()).isZero();
        assertThat(margin.upperBound()).isEmpty();
    }

    @Test
    void aSweepChecksTheDomainOfEveryMemberOfAGroup() {
        Model model = twoLinks("(A - 0.37)^2 - 0.0001", "sqrt((A - 0.37)^2 - 0.0001)^2");
        assertThatThrownBy(() -> Sweep.of(model).staircase(ParameterRange.parse("A=0:1")))
                .isInstanceOf(BadInputException.class);
    }
}
