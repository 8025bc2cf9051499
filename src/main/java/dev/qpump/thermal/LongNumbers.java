package dev.qpump.thermal;

import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Apfloat at a fixed precision. Apfloat lowers a result's precision after cancellation, so each is raised again. */
record LongNumbers(int digits) implements Numbers<Apfloat> {
    private Apfloat fixed(Apfloat x) {
        return x.signum() == 0 ? Apfloat.ZERO : x.precision(digits);
    }

    /** Returns whether x is too small to change 1. */
    private boolean isTiny(Apfloat x) {
        return x.signum() == 0 || x.scale() < -digits;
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

    @Override
    public Apfloat exp(Apfloat x) {
        return isTiny(x) ? of(1) : fixed(ApfloatMath.exp(x));
    }

    @Override
    public Apfloat log(Apfloat x) {
        return fixed(ApfloatMath.log(x));
    }

    @Override
    public Apfloat sin(Apfloat x) {
        return isTiny(x) ? x : fixed(ApfloatMath.sin(x));
    }

    @Override
    public Apfloat cos(Apfloat x) {
        return isTiny(x) ? of(1) : fixed(ApfloatMath.cos(x));
    }
}
