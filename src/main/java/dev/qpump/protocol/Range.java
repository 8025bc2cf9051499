package dev.qpump.protocol;

import org.apache.commons.numbers.fraction.BigFraction;

/** An interval of doubles, rounded outward: the cheap first try at every comparison. The ends may be infinite. */
record Range(double low, double high) {
    static final Range WHOLE = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Arithmetic<Range> ARITHMETIC = new RangeArithmetic();

    /** Covers the error of a conversion, and of every function of {@link Math}: at most 2.5 ulps. */
    private static final double SLACK = 0x1p-50;

    /** Widens two computed ends by their possible error. */
    static Range around(double low, double high) {
        if (Double.isNaN(low) || Double.isNaN(high)) {
            return WHOLE;
        }
        double lowest = Math.min(low, Double.MAX_VALUE / 2);
        double highest = Math.max(high, -Double.MAX_VALUE / 2);
        return new Range(
                lowest - (Math.abs(lowest) * SLACK + Double.MIN_NORMAL),
                highest + (Math.abs(highest) * SLACK + Double.MIN_NORMAL));
    }

    static Range of(BigFraction from, BigFraction to) {
        return around(approximate(from), approximate(to));
    }

    /** Returns the nearest double, or nearly. */
    static double approximate(BigFraction value) {
        return value.getNumerator().bitLength() < 53 && value.getDenominator().bitLength() < 53
                ? value.getNumerator().doubleValue() / value.getDenominator().doubleValue()
                : value.doubleValue();
    }

    /** Returns the sign of all values, or 0 if they have none in common. */
    int sign() {
        return low > 0 ? 1 : high < 0 ? -1 : 0;
    }

    double middle() {
        return low / 2 + high / 2;
    }

    Range hull(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    boolean overlaps(Range other) {
        return low <= other.high && other.low <= high;
    }
}
