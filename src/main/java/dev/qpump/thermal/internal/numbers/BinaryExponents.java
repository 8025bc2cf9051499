package dev.qpump.thermal.internal.numbers;

/** What the numbers share that keep a binary exponent beside a mantissa of doubles. */
final class BinaryExponents {
    /**
     * A mantissa is rescaled only when it drifts this many bits from 1. So ordinary numbers keep the exponent 0, and a
     * product of two, beside a number that is negligible against it, is still a normal double.
     */
    static final int SLACK = 200;

    /** Below every other exponent, yet the sum of two does not overflow. */
    static final long OF_ZERO = Long.MIN_VALUE / 4;

    /** A shift that takes any mantissa out of the range of doubles. */
    private static final int BEYOND_RANGE = 2000;

    /** Past this a double no longer tells which power of two, or which turn, is meant. */
    private static final double LARGEST_ARGUMENT = 1e15;

    private BinaryExponents() {}

    static int clamp(long exponent) {
        return (int) Math.max(-BEYOND_RANGE, Math.min(BEYOND_RANGE, exponent));
    }

    /** Returns {@code mantissa * 2^exponent}. */
    static double shift(double mantissa, long exponent) {
        return exponent == 0 || mantissa == 0 ? mantissa : Math.scalb(mantissa, clamp(exponent));
    }

    static double checkedArgument(double argument) {
        if (!(Math.abs(argument) < LARGEST_ARGUMENT)) {
            throw new ArithmeticException("an exponent or angle beyond " + LARGEST_ARGUMENT);
        }
        return argument;
    }
}
