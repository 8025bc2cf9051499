package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTimesTest {
    @Test
    void aFractionIsConspicuousIfItsChanceIsBelowAHundredth() {
        BigFraction third = fraction("1/3");
        assertThat(RationalTimes.conspicuous(third, third.add(fraction("1/901"))))
                .isEqualTo(third);
        assertThat(RationalTimes.conspicuous(third, third.add(fraction("1/900"))))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1/3, 2/5", "1/7, 0.142857142857142857143"})
    void chosenTimesAndDecimalsFitTheInterval(String start, String end) {
        BigFraction from = fraction(start);
        BigFraction to = fraction(end);
        BigFraction width = to.subtract(from);
        BigFraction inside = RationalTimes.inside(from, to);
        assertThat(inside.subtract(from).divide(width)).isBetween(fraction("0.4"), fraction("0.5"));
        assertThat(inside.getDenominator().bitCount()).isEqualTo(1);
        assertThat(RationalTimes.unremarkable(from, to))
                .doesNotHaveDuplicates()
                .allSatisfy(time -> assertThat(time).isStrictlyBetween(from, to));
        assertThat(RationalTimes.tenToTheMinus(RationalTimes.decimalsToResolve(width)))
                .isBetween(width.divide(1000), width.divide(2));
        assertThat(RationalTimes.inside(from, from)).isEqualTo(from);
    }
}
