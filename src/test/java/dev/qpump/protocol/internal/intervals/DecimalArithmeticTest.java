package dev.qpump.protocol.internal.intervals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalArithmeticTest {
    private final DecimalArithmetic in = new DecimalArithmetic(30);

    private DecimalInterval between(String low, String high) {
        return new DecimalInterval(new BigDecimal(low), new BigDecimal(high));
    }

    private static void assertJustAround(DecimalInterval found, String low, String high) {
        BigDecimal slack = new BigDecimal("1e-25");
        assertThat(found.bounded()).isTrue();
        assertThat(new BigDecimal(low).subtract(found.low())).isBetween(BigDecimal.ZERO, slack);
        assertThat(found.high().subtract(new BigDecimal(high))).isBetween(BigDecimal.ZERO, slack);
    }

    @Test
    void operationsOnWideIntervalsGiveTheirRanges() {
        DecimalInterval x = between("-3", "2");
        assertJustAround(in.add(x, between("1", "5")), "-2", "7");
        assertJustAround(in.multiply(x, between("-5", "4")), "-12", "15");
        assertJustAround(in.power(x, 4), "0", "81");
        assertJustAround(in.power(between("-4", "-2"), -3), "-0.125", "-0.015625");
        assertJustAround(in.root(between("0", "8"), 3), "0", "2");
        assertJustAround(in.root(between("4", "9"), 2), "2", "3");
        assertJustAround(in.floor(between("-0.5", "2.5")), "-1", "2");
        assertJustAround(in.sign(between("0", "2")), "-1", "1");
        assertJustAround(in.sign(between("-2", "-1")), "-1", "-1");
        assertJustAround(in.erf(between("-50", "50")), "-1", "1");
        assertJustAround(in.sin(between("-0.5", "0.5")), "-0.5", "0.5");
    }

    @Test
    void aWaveOfAWideOrHugeAngleIsAnywhereInItsRange() {
        for (DecimalInterval angle :
                List.of(between("0", "2.5"), between("0", "11"), between("1e30", "1e30"), DecimalInterval.WHOLE)) {
            assertJustAround(in.cos(angle), "-1", "1");
        }
        assertThat(in.sin(between("1e22", "1e22")).high().doubleValue()).isCloseTo(-0.8522008497671888, within(1e-6));
    }

    @Test
    void whatIsUnboundedStaysSoExceptUnderABoundedFunction() {
        DecimalInterval whole = DecimalInterval.WHOLE;
        DecimalInterval touching = between("0", "1");
        assertThat(List.of(
                        in.add(whole, touching),
                        in.add(touching, whole),
                        in.multiply(whole, touching),
                        in.multiply(touching, whole),
                        in.root(whole, 2),
                        in.exp(whole),
                        in.abs(whole),
                        in.floor(whole),
                        whole.negate(),
                        in.power(touching, -1),
                        in.log(touching)))
                .noneMatch(DecimalInterval::bounded);
        assertJustAround(in.tanh(whole), "-1", "1");
        assertJustAround(in.erf(whole), "-1", "1");
        assertJustAround(in.atan(whole), "-2", "2");
    }

    @Test
    void exponentsAreFollowedUpToTheirLimits() {
        assertThat(in.exp(between("-100000", "100000")).sign()).isEqualTo(1);
        assertThat(in.exp(between("0", "100001")).bounded()).isFalse();
        DecimalInterval tiny = in.exp(between("-100001", "-100001"));
        assertThat(tiny.low()).isZero();
        assertThat(tiny.high()).isPositive();
        DecimalInterval large = between("1e1000000", "1e1000000");
        assertThat(in.multiply(large, between("1", "1")).bounded()).isTrue();
        assertThat(in.multiply(large, between("1e1", "1e1")).bounded()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 29, 30, 108, 109, 200})
    void fixedPointFunctionsHaveAllTheirDigits(int digits) {
        FixedPoint functions = new FixedPoint(digits);
        MathContext more = new MathContext(digits + 10);
        var error = within(BigDecimal.ONE.movePointLeft(digits));
        BigDecimal x = new BigDecimal("3.9");
        BigDecimal tangent = new BigDecimal("-0.3");
        assertThat(functions.exp(x)).isCloseTo(BigDecimalMath.exp(x, more), error);
        assertThat(functions.log(x)).isCloseTo(BigDecimalMath.log(x, more), error);
        assertThat(functions.sin(x)).isCloseTo(BigDecimalMath.sin(x, more), error);
        assertThat(functions.cos(x)).isCloseTo(BigDecimalMath.cos(x, more), error);
        assertThat(functions.atan(tangent)).isCloseTo(BigDecimalMath.atan(tangent, more), error);
    }
}
