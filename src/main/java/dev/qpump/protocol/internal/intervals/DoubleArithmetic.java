package dev.qpump.protocol.internal.intervals;

import dev.qpump.protocol.Arithmetic;
import org.apache.commons.numbers.fraction.BigFraction;

/** Interval arithmetic in doubles. Every result holds the true value for all points of its arguments. */
final class DoubleArithmetic implements Arithmetic<DoubleInterval> {
    /** Up to this angle, the error in counting half turns is below {@link #TURN_SLACK}. */
    private static final double LARGEST_ANGLE = 1e6;

    private static final double TURN_SLACK = 1e-9;

    @Override
    public DoubleInterval number(BigFraction value) {
        double near = DoubleInterval.approximate(value);
        return DoubleInterval.around(near, near);
    }

    @Override
    public DoubleInterval pi() {
        return new DoubleInterval(Math.PI, Math.nextUp(Math.PI));
    }

    @Override
    public DoubleInterval add(DoubleInterval a, DoubleInterval b) {
        return rounded(a.low() + b.low(), a.high() + b.high());
    }

    @Override
    public DoubleInterval multiply(DoubleInterval a, DoubleInterval b) {
        double p = a.low() * b.low();
        double q = a.low() * b.high();
        double r = a.high() * b.low();
        double s = a.high() * b.high();
        return rounded(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
    }

    /** Widens the results of one correctly rounded operation. */
    private static DoubleInterval rounded(double low, double high) {
        return Double.isNaN(low) || Double.isNaN(high)
                ? DoubleInterval.WHOLE
                : new DoubleInterval(Math.nextDown(low), Math.nextUp(high));
    }

    @Override
    public DoubleInterval power(DoubleInterval x, int exponent) {
        if (exponent < 0 && x.sign() == 0) {
            return DoubleInterval.WHOLE;
        }
        DoubleInterval base = exponent % 2 == 0 ? abs(x) : x;
        double a = Math.pow(base.low(), exponent);
        double b = Math.pow(base.high(), exponent);
        return DoubleInterval.around(Math.min(a, b), Math.max(a, b));
    }

    @Override
    public DoubleInterval root(DoubleInterval x, int degree) {
        double low = Math.max(x.low(), 0);
        double high = Math.max(x.high(), Double.MIN_NORMAL);
        if (degree == 2) {
            return rounded(Math.sqrt(low), Math.sqrt(high));
        }
        return exp(multiply(log(new DoubleInterval(low, high)), number(BigFraction.of(1, degree))));
    }

    @Override
    public DoubleInterval sin(DoubleInterval x) {
        return wave(x, Math.sin(x.low()), Math.sin(x.high()), 0.5);
    }

    @Override
    public DoubleInterval cos(DoubleInterval x) {
        return wave(x, Math.cos(x.low()), Math.cos(x.high()), 0);
    }

    /** The wave has its peaks at (even + shift) pi and its troughs at (odd + shift) pi. */
    private static DoubleInterval wave(DoubleInterval x, double first, double last, double shift) {
        if (!(x.low() > -LARGEST_ANGLE && x.high() < LARGEST_ANGLE)) {
            return new DoubleInterval(-1, 1);
        }
        long from = (long) Math.ceil(x.low() / Math.PI - shift - TURN_SLACK);
        long to = (long) Math.floor(x.high() / Math.PI - shift + TURN_SLACK);
        boolean peak = to > from || (to == from && from % 2 == 0);
        boolean trough = to > from || (to == from && from % 2 != 0);
        return DoubleInterval.around(trough ? -1 : Math.min(first, last), peak ? 1 : Math.max(first, last));
    }

    @Override
    public DoubleInterval exp(DoubleInterval x) {
        return DoubleInterval.around(Math.exp(x.low()), Math.exp(x.high()));
    }

    @Override
    public DoubleInterval log(DoubleInterval x) {
        return DoubleInterval.around(Math.log(Math.max(x.low(), 0)), Math.log(x.high()));
    }

    @Override
    public DoubleInterval tanh(DoubleInterval x) {
        return DoubleInterval.around(Math.tanh(x.low()), Math.tanh(x.high()));
    }

    @Override
    public DoubleInterval atan(DoubleInterval x) {
        return DoubleInterval.around(Math.atan(x.low()), Math.atan(x.high()));
    }

    @Override
    public DoubleInterval erf(DoubleInterval x) {
        return new DoubleInterval(
                ErrorFunction.at(x.low()).low(), ErrorFunction.at(x.high()).high());
    }

    @Override
    public DoubleInterval floor(DoubleInterval x) {
        return new DoubleInterval(Math.floor(x.low()), Math.floor(x.high()));
    }

    @Override
    public DoubleInterval abs(DoubleInterval x) {
        return new DoubleInterval(Math.max(0, Math.max(x.low(), -x.high())), Math.max(-x.low(), x.high()));
    }

    @Override
    public DoubleInterval sign(DoubleInterval x) {
        return new DoubleInterval(x.low() > 0 ? 1 : -1, x.high() < 0 ? -1 : 1);
    }
}
