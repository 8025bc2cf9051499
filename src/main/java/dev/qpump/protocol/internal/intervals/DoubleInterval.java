package dev.qpump.protocol.internal.intervals;

import dev.qpump.protocol.Arithmetic;
import org.apache.commons.numbers.fraction.BigFraction;

/** An interval of doubles, rounded outward: the cheap first try at every comparison. The ends may be infinite. */
public record DoubleInterval(double low, double high) {
    public static final DoubleInterval WHOLE = new DoubleInterval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Arithmetic<DoubleInterval> ARITHMETIC = new DoubleArithmetic();

    /** Covers the error of a conversion, and of every function of {@link Math}: at most 2.5 ulps. */
    private static final double SLACK = 0x1p-50;

    /** Widens two computed ends by their possible error. */
    public static DoubleInterval around(double low, double high) {
        if (Double.isNaN(low) || Double.isNaN(high)) {
            return WHOLE;
        }
        double lowest = Math.min(low, Double.MAX_VALUE / 2);
        double highest = Math.max(high, -Double.MAX_VALUE / 2);
        return new DoubleInterval(
                lowest - (Math.abs(lowest) * SLACK + Double.MIN_NORMAL),
                highest + (Math.abs(highest) * SLACK + Double.MIN_NORMAL));
    }

    public static DoubleInterval at(double point) {
        return new DoubleInterval(point, point);
    }

    public static DoubleInterval of(BigFraction from, BigFraction to) {
        return around(approximate(from), approximate(to));
    }

    /** Returns the nearest double, or nearly. */
    public static double approximate(BigFraction value) {
        return value.getNumerator().bitLength() < 53 && value.getDenominator().bitLength() < 53
                ? value.getNumerator().doubleValue() / value.getDenominator().doubleValue()
                : value.doubleValue();
    }

    /** Returns the sign of all values, or 0 if they have none in common. */
    public int sign() {
        return low > 0 ? 1 : high < 0 ? -1 : 0;
    }

    public double middle() {
        return low / 2 + high / 2;
    }

    public DoubleInterval negate() {
        return new DoubleInterval(-high, -low);
    }

    public DoubleInterval hull(DoubleInterval other) {
        return new DoubleInterval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Returns the common part of two intervals that overlap. */
    public DoubleInterval intersect(DoubleInterval other) {
        return new DoubleInterval(Math.max(low, other.low), Math.min(high, other.high));
    }

    public boolean overlaps(DoubleInterval other) {
        return low <= other.high && other.low <= high;
    }
}
