package dev.qpump.protocol;

import org.apache.commons.numbers.fraction.BigFraction;

/** Interval arithmetic in doubles. Every result holds the true value for all points of its arguments. */
final class RangeArithmetic implements Arithmetic<Range> {
    private static final double LARGEST_ANGLE = 1e6;
    private static final double TURN_SLACK = 1e-9;

    @Override
    public Range number(BigFraction value) {
        double near = Range.approximate(value);
        return Range.around(near, near);
    }

    @Override
    public Range pi() {
        return new Range(Math.PI, Math.nextUp(Math.PI));
    }

    @Override
    public Range add(Range a, Range b) {
        return rounded(a.low() + b.low(), a.high() + b.high());
    }

    @Override
    public Range multiply(Range a, Range b) {
        double p = a.low() * b.low();
        double q = a.low() * b.high();
        double r = a.high() * b.low();
        double s = a.high() * b.high();
        return rounded(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
    }

    /** Widens the results of one correctly rounded operation. */
    private static Range rounded(double low, double high) {
        return Double.isNaN(low) || Double.isNaN(high) ? Range.WHOLE : new Range(Math.nextDown(low), Math.nextUp(high));
    }

    @Override
    public Range power(Range x, int exponent) {
        if (exponent < 0 && x.sign() == 0) {
            return Range.WHOLE;
        }
        Range base = exponent % 2 == 0 ? abs(x) : x;
        double a = Math.pow(base.low(), exponent);
        double b = Math.pow(base.high(), exponent);
        return Range.around(Math.min(a, b), Math.max(a, b));
    }

    @Override
    public Range root(Range x, int degree) {
        double low = Math.max(x.low(), 0);
        double high = Math.max(x.high(), Double.MIN_NORMAL);
        if (degree == 2) {
            return rounded(Math.sqrt(low), Math.sqrt(high));
        }
        return exp(multiply(log(new Range(low, high)), number(BigFraction.of(1, degree))));
    }

    @Override
    public Range sin(Range x) {
        return wave(x, Math.sin(x.low()), Math.sin(x.high()), 0.5);
    }

    @Override
    public Range cos(Range x) {
        return wave(x, Math.cos(x.low()), Math.cos(x.high()), 0);
    }

    /** The wave has its peaks at (even + shift) pi and its troughs at (odd + shift) pi. */
    private static Range wave(Range x, double first, double last, double shift) {
        if (!(x.low() > -LARGEST_ANGLE && x.high() < LARGEST_ANGLE)) {
            return new Range(-1, 1);
        }
        long from = (long) Math.ceil(x.low() / Math.PI - shift - TURN_SLACK);
        long to = (long) Math.floor(x.high() / Math.PI - shift + TURN_SLACK);
        boolean peak = to > from || (to == from && from % 2 == 0);
        boolean trough = to > from || (to == from && from % 2 != 0);
        return Range.around(trough ? -1 : Math.min(first, last), peak ? 1 : Math.max(first, last));
    }

    @Override
    public Range exp(Range x) {
        return Range.around(Math.exp(x.low()), Math.exp(x.high()));
    }

    @Override
    public Range log(Range x) {
        return Range.around(Math.log(Math.max(x.low(), 0)), Math.log(x.high()));
    }

    @Override
    public Range tanh(Range x) {
        return Range.around(Math.tanh(x.low()), Math.tanh(x.high()));
    }

    @Override
    public Range abs(Range x) {
        return new Range(Math.max(0, Math.max(x.low(), -x.high())), Math.max(-x.low(), x.high()));
    }

    @Override
    public Range sign(Range x) {
        return new Range(x.low() > 0 ? 1 : -1, x.high() < 0 ? -1 : 1);
    }
}
