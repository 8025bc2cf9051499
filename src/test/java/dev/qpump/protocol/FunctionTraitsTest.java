package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionTraitsTest {
    @ParameterizedTest
    @CsvSource({"1/t, 0", "1/(1 - t), 1", "log(1 - t), 1", "1/(3*t - 1), 1/3"})
    void aPoleIsRefusedEvenAtAnEndOfThePeriod(String text, String time) {
        assertThatThrownBy(() -> TimeFunction.parse(text)).hasMessageContaining("zero at t = " + time);
    }

    @Test
    void framesAreASortedMapByTime() {
        TimeFunction five = TimeFunction.parse("5");
        BigFraction half = BigFraction.of(1, 2);
        var frames = TimeFunction.keyframes(List.of(TimeFunction.parse("4"), five))
                .frames()
                .orElseThrow();

        assertThat(frames.get(half)).isEqualTo(five);
        assertThat(frames.get(BigFraction.ZERO)).hasToString("4");
        assertThat(frames.containsKey(BigFraction.ONE)).isFalse();
        assertThat(List.of(frames.firstKey(), frames.lastKey())).containsExactly(BigFraction.ZERO, half);
        assertThat(frames.headMap(half)).containsOnlyKeys(BigFraction.ZERO);
        assertThat(frames.tailMap(half)).containsOnlyKeys(half);
        assertThat(frames.subMap(half, BigFraction.ONE)).containsOnlyKeys(half);
    }

    @ParameterizedTest
    @CsvSource({
        "1/3, true, true",
        "0.25, true, true",
        "2*t - 1, false, true",
        "t^2, false, false",
        "cos(2*pi*t), false, false"
    })
    void rationalAndLinearFunctionsAreKnownAsSuch(String text, boolean rational, boolean linear) {
        TimeFunction function = TimeFunction.parse(text);
        assertThat(new TimeFunctions(List.of(function)).isRational(0)).isEqualTo(rational);
        assertThat(function.smooth().form(0).isLinear()).isEqualTo(linear);
    }

    @Test
    void aRootIsEnclosedDownToZero() {
        DecimalInterval roots = Elementary.root(NormalForm.TIME, 2).over(BigFraction.ZERO, BigFraction.of(1, 4), 40);
        assertThat(roots.low().signum()).isNotPositive();
        assertThat(roots.high()).isBetween(new BigDecimal("0.5"), new BigDecimal("0.500000001"));
    }

    /** The bases are equal at t = 1/2 alone, so a sign that follows them cannot serve where anything else differs. */
    @ParameterizedTest
    @CsvSource({"9, 1, 0", "11, 1, 0", "9, 5, 0", "9, 1, 5"})
    void aDifferenceOfHighPowersKeepsItsSign(int exponent, int scale, int offset) {
        NormalForm rising = Elementary.power(NormalForm.line(BigFraction.of(1, 2), BigFraction.ONE), 9);
        NormalForm falling = Elementary.power(NormalForm.line(BigFraction.of(3, 2), BigFraction.of(-1)), exponent);
        NormalForm difference =
                rising.subtract(falling.scale(BigFraction.of(scale)).add(NormalForm.of(BigFraction.of(offset))));
        for (double t : new double[] {0.1, 0.49, 0.51, 0.9}) {
            double value = Math.pow(0.5 + t, 9) - scale * Math.pow(1.5 - t, exponent) - offset;
            assertThat(difference.signEquivalent().signOver(DoubleInterval.at(t)))
                    .isEqualTo((int) Math.signum(value));
        }
    }
}
