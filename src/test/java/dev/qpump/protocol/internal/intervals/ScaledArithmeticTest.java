package dev.qpump.protocol.internal.intervals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.protocol.Arithmetic;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledArithmeticTest {
    private static final Arithmetic<ScaledInterval> IN = ScaledInterval.ARITHMETIC;

    private static void assertLogarithm(ScaledInterval x, double log) {
        DoubleInterval found = IN.log(x).unscaled();
        assertThat(found.low()).isCloseTo(log, within(1e-12 * Math.abs(log)));
        assertThat(found.high()).isCloseTo(log, within(1e-12 * Math.abs(log)));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1000, -1, 1, 1000})
    void sizesFarOutsideTheDoublesSurviveEveryOperation(int decade) {
        ScaledInterval x = IN.number(BigFraction.of(10).pow(decade));
        double log = decade * Math.log(10);
        assertLogarithm(IN.abs(x.negate()), log);
        assertLogarithm(IN.add(x, x), log + Math.log(2));
        assertLogarithm(IN.add(ScaledInterval.ZERO, IN.add(x, IN.number(BigFraction.ZERO))), log);
        assertLogarithm(IN.multiply(x, IN.pi()), log + Math.log(Math.PI));
        assertLogarithm(IN.power(x, -7), -7 * log);
        assertLogarithm(IN.root(x, 7), log / 7);
        assertThat(IN.multiply(x, ScaledInterval.ZERO)).isEqualTo(ScaledInterval.ZERO);
        assertThat(IN.sign(x.negate()).unscaled()).isEqualTo(DoubleInterval.at(-1));
    }

    @Test
    void aPowerKeepsItsExponentUpToTwentyBillion() {
        ScaledInterval x = new ScaledInterval(DoubleInterval.at(1), -10_000_000_000L);
        assertLogarithm(IN.power(x, 2), -2e10 * Math.log(2));
        ScaledInterval lost = IN.power(x, 3);
        assertThat(lost.sign()).isZero();
        assertThat(lost.unscaled().high()).isBetween(0.0, 1e-300);
    }
}
