package dev.qpump.protocol.internal.intervals;

import dev.qpump.protocol.Arithmetic;

/**
 * An interval of doubles times a power of two. It keeps the sign and the size of values such as exp(-5000), which the
 * tails of pulses have and doubles lose.
 */
public record ScaledInterval(DoubleInterval digits, long exponent) {
    public static final Arithmetic<ScaledInterval> ARITHMETIC = new ScaledArithmetic();
    public static final ScaledInterval ZERO = new ScaledInterval(DoubleInterval.at(0), 0);
    public static final ScaledInterval ONE = new ScaledInterval(DoubleInterval.at(1), 0);

    /** A shift by this many bits takes any double to zero or to infinity. */
    private static final int FULL_SHIFT = 2200;

    public static ScaledInterval of(DoubleInterval values) {
        return normalised(values, 0);
    }

    /** Moves the size of the larger end into the exponent. */
    static ScaledInterval normalised(DoubleInterval digits, long exponent) {
        double size = Math.max(-digits.low(), digits.high());
        if (size == 0 || Double.isInfinite(size)) {
            return new ScaledInterval(digits, exponent);
        }
        int shift = Math.getExponent(size);
        return new ScaledInterval(shifted(digits, -shift), exponent + shift);
    }

    /** Multiplies by a power of two, which is exact but for underflow and overflow. */
    static DoubleInterval shifted(DoubleInterval digits, long bits) {
        if (bits == 0) {
            return digits;
        }
        int shift = (int) Math.max(-FULL_SHIFT, Math.min(bits, FULL_SHIFT));
        return new DoubleInterval(
                Math.nextDown(Math.scalb(digits.low(), shift)), Math.nextUp(Math.scalb(digits.high(), shift)));
    }

    public DoubleInterval unscaled() {
        return shifted(digits, exponent);
    }

    /** Returns the sign of all values, or 0 if they have none in common. */
    public int sign() {
        return digits.sign();
    }

    public ScaledInterval negate() {
        return new ScaledInterval(digits.negate(), exponent);
    }

    boolean isZero() {
        return digits.low() == 0 && digits.high() == 0;
    }

    public ScaledInterval plus(ScaledInterval other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        long common = Math.max(exponent, other.exponent);
        return normalised(
                DoubleInterval.ARITHMETIC.add(
                        shifted(digits, exponent - common), shifted(other.digits, other.exponent - common)),
                common);
    }

    public ScaledInterval times(ScaledInterval other) {
        return isZero() || other.isZero()
                ? ZERO
                : normalised(DoubleInterval.ARITHMETIC.multiply(digits, other.digits), exponent + other.exponent);
    }
}
