package dev.qpump.protocol.internal.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Arithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** All three arithmetics enclose, and tightly, what the big-math library computes with more digits. */
class ArithmeticProperties {
    private static final int DIGITS = 50;
    private static final MathContext REFERENCE = new MathContext(DIGITS + 25);

    enum Elementary {
        SIN,
        COS,
        EXP,
        LOG,
        ATAN,
        TANH,
        ROOT,
        ERF;

        <T> T in(Arithmetic<T> in, BigFraction number) {
            T x = in.number(number);
            return switch (this) {
                case SIN -> in.sin(x);
                case COS -> in.cos(x);
                case EXP -> in.exp(x);
                case LOG -> in.log(in.abs(x));
                case ATAN -> in.atan(x);
                case TANH -> in.tanh(x);
                case ROOT -> in.root(in.abs(x), 3);
                case ERF -> in.erf(x);
            };
        }

        BigDecimal reference(BigDecimal x) {
            return switch (this) {
                case SIN -> BigDecimalMath.sin(x, REFERENCE);
                case COS -> BigDecimalMath.cos(x, REFERENCE);
                case EXP -> BigDecimalMath.exp(x, REFERENCE);
                case LOG -> BigDecimalMath.log(x.abs(), REFERENCE);
                case ATAN -> BigDecimalMath.atan(x, REFERENCE);
                case TANH -> BigDecimalMath.tanh(x, REFERENCE);
                case ROOT -> BigDecimalMath.root(x.abs(), BigDecimal.valueOf(3), REFERENCE);
                case ERF -> erfByAlternatingSeries(x);
            };
        }
    }

    private static BigDecimal erfByAlternatingSeries(BigDecimal x) {
        MathContext wide = new MathContext(4 * DIGITS);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal power = x;
        for (int n = 0; n < 800; n++) {
            sum = sum.add(power.divide(BigDecimal.valueOf(2L * n + 1), wide), wide);
            power = power.multiply(x).multiply(x).divide(BigDecimal.valueOf(-n - 1L), wide);
        }
        return sum.add(sum).divide(BigDecimalMath.pi(wide).sqrt(wide), wide);
    }

    @Property(seed = "41", tries = 150)
    void enclosuresHoldTheValue(
            @ForAll Elementary function, @ForAll @IntRange(min = -1250, max = 1250) int hundredths) {
        BigDecimal x = BigDecimal.valueOf(10L * hundredths + 3, 3);
        BigDecimal value = function.reference(x);
        DecimalInterval decimals = function.in(new DecimalArithmetic(DIGITS), Fractions.of(x));
        assertThat(value).isBetween(decimals.low(), decimals.high());
        assertThat(decimals.high().subtract(decimals.low()))
                .isLessThan(value.abs().add(BigDecimal.ONE).movePointLeft(DIGITS - 4));
        for (DoubleInterval doubles : List.of(
                function.in(DoubleInterval.ARITHMETIC, Fractions.of(x)),
                function.in(ScaledInterval.ARITHMETIC, Fractions.of(x)).unscaled())) {
            assertThat(value).isBetween(new BigDecimal(doubles.low()), new BigDecimal(doubles.high()));
            assertThat(doubles.high() - doubles.low()).isLessThan(1e-12 * (1 + Math.abs(value.doubleValue())));
        }
    }

    @Property(seed = "42", tries = 50)
    void logUndoesExpFarOutsideTheDoubles(@ForAll @IntRange(min = -99_000, max = 99_000) int exponent) {
        DecimalArithmetic in = new DecimalArithmetic(DIGITS);
        DecimalInterval decimals = in.log(in.exp(in.number(BigFraction.of(exponent))));
        assertThat(BigDecimal.valueOf(exponent)).isBetween(decimals.low(), decimals.high());
        assertThat(decimals.high().subtract(decimals.low())).isLessThan(BigDecimal.ONE.movePointLeft(DIGITS - 7));
        Arithmetic<ScaledInterval> scaled = ScaledInterval.ARITHMETIC;
        DoubleInterval doubles =
                scaled.log(scaled.exp(scaled.number(BigFraction.of(exponent)))).unscaled();
        assertThat((double) exponent).isBetween(doubles.low(), doubles.high());
        assertThat(doubles.high() - doubles.low()).isLessThan(1e-8);
    }
}
