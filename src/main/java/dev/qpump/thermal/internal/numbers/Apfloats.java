package dev.qpump.thermal.internal.numbers;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * Apfloat at a fixed precision, for its unbounded exponent. It lowers a result's precision after cancellation, so each
 * is raised again. Elementary functions come from big-math, which is many times faster at these lengths.
 */
public record Apfloats(int digits, Apfloat logOfTen) implements Numbers<Apfloat> {
    public Apfloats(int digits) {
        this(digits, new Apfloat(BigDecimalMath.log(BigDecimal.TEN, new MathContext(digits)), digits));
    }

    private Apfloat fixed(Apfloat x) {
        return x.signum() == 0 ? Apfloat.ZERO : x.precision(digits);
    }

    @Override
    public Apfloat of(long value) {
        return fixed(new Apfloat(value));
    }

    @Override
    public double cost() {
        return 30 + digits / 2.0;
    }

    @Override
    public Apfloat zero() {
        return Apfloat.ZERO;
    }

    @Override
    public Apfloat number(BigFraction value) {
        return divide(
                new Apfloat(Fractions.numerator(value), digits), new Apfloat(Fractions.denominator(value), digits));
    }

    @Override
    public Apfloat pi() {
        return ApfloatMath.pi(digits);
    }

    @Override
    public Apfloat add(Apfloat a, Apfloat b) {
        return fixed(a.add(b));
    }

    @Override
    public Apfloat subtract(Apfloat a, Apfloat b) {
        return fixed(a.subtract(b));
    }

    @Override
    public Apfloat multiply(Apfloat a, Apfloat b) {
        return fixed(a.multiply(b));
    }

    @Override
    public Apfloat divide(Apfloat a, Apfloat b) {
        return fixed(a.divide(b));
    }

    @Override
    public int compare(Apfloat a, Apfloat b) {
        return a.compareTo(b);
    }

    @Override
    public double approximate(Apfloat x) {
        return x.doubleValue();
    }

    @Override
    public BigDecimal decimal(Apfloat x) {
        return x.signum() == 0 || x.scale() < -2L * MAX_DIGITS ? BigDecimal.ZERO : new BigDecimal(x.toString());
    }

    private Apfloat through(BiFunction<BigDecimal, MathContext, BigDecimal> function, Apfloat x) {
        return fixed(new Apfloat(function.apply(decimal(x), new MathContext(digits)), digits));
    }

    /** Whole decades go into the exponent, which leaves big-math a small argument. */
    @Override
    public Apfloat exp(Apfloat x) {
        long decades = Math.round(x.doubleValue() / Math.log(10));
        return ApfloatMath.scale(through(BigDecimalMath::exp, subtract(x, multiply(logOfTen, of(decades)))), decades);
    }

    @Override
    public Apfloat log(Apfloat x) {
        return add(through(BigDecimalMath::log, ApfloatMath.scale(x, -x.scale())), multiply(logOfTen, of(x.scale())));
    }

    @Override
    public Apfloat sin(Apfloat x) {
        return through(BigDecimalMath::sin, x);
    }

    @Override
    public Apfloat cos(Apfloat x) {
        return through(BigDecimalMath::cos, x);
    }
}
