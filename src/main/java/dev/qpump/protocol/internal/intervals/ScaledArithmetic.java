package dev.qpump.protocol.internal.intervals;

import dev.qpump.protocol.Arithmetic;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Interval arithmetic in doubles with any exponent. Every result holds the true value for all its arguments. */
final class ScaledArithmetic implements Arithmetic<ScaledInterval> {
    private static final Arithmetic<DoubleInterval> PLAIN = DoubleInterval.ARITHMETIC;
    private static final DoubleInterval LOG_TWO = DoubleInterval.around(Math.log(2), Math.log(2));

    /** Keeps exponents, and their sums over the largest products, far inside a long. */
    private static final double LARGEST_ARGUMENT = 1e10;

    @Override
    public ScaledInterval number(BigFraction value) {
        if (value.signum() == 0) {
            return ScaledInterval.ZERO;
        }
        int size = value.getNumerator().bitLength() - value.getDenominator().bitLength();
        BigInteger scale = BigInteger.ONE.shiftLeft(Math.abs(size));
        return ScaledInterval.normalised(PLAIN.number(size > 0 ? value.divide(scale) : value.multiply(scale)), size);
    }

    @Override
    public ScaledInterval pi() {
        return ScaledInterval.of(PLAIN.pi());
    }

    @Override
    public ScaledInterval add(ScaledInterval a, ScaledInterval b) {
        return a.plus(b);
    }

    @Override
    public ScaledInterval multiply(ScaledInterval a, ScaledInterval b) {
        return a.times(b);
    }

    @Override
    public ScaledInterval power(ScaledInterval x, int exponent) {
        if (Math.abs((double) x.exponent() * exponent) > 2 * LARGEST_ARGUMENT) {
            return ScaledInterval.of(PLAIN.power(x.unscaled(), exponent));
        }
        return ScaledInterval.normalised(PLAIN.power(x.digits(), exponent), x.exponent() * exponent);
    }

    @Override
    public ScaledInterval root(ScaledInterval x, int degree) {
        DoubleInterval digits = ScaledInterval.shifted(x.digits(), Math.floorMod(x.exponent(), degree));
        return ScaledInterval.normalised(PLAIN.root(digits, degree), Math.floorDiv(x.exponent(), degree));
    }

    @Override
    public ScaledInterval exp(ScaledInterval x) {
        DoubleInterval argument = x.unscaled();
        double top = Math.max(-LARGEST_ARGUMENT, Math.min(argument.high(), LARGEST_ARGUMENT));
        long exponent = (long) (top / Math.log(2));
        DoubleInterval rest = PLAIN.add(argument, PLAIN.multiply(DoubleInterval.at((double) -exponent), LOG_TWO));
        return ScaledInterval.normalised(PLAIN.exp(rest), exponent);
    }

    @Override
    public ScaledInterval log(ScaledInterval x) {
        DoubleInterval ofScale = PLAIN.multiply(DoubleInterval.at((double) x.exponent()), LOG_TWO);
        return ScaledInterval.of(PLAIN.add(PLAIN.log(x.digits()), ofScale));
    }

    @Override
    public ScaledInterval sin(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.sin(x.unscaled()));
    }

    @Override
    public ScaledInterval cos(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.cos(x.unscaled()));
    }

    @Override
    public ScaledInterval tanh(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.tanh(x.unscaled()));
    }

    @Override
    public ScaledInterval atan(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.atan(x.unscaled()));
    }

    @Override
    public ScaledInterval erf(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.erf(x.unscaled()));
    }

    @Override
    public ScaledInterval floor(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.floor(x.unscaled()));
    }

    @Override
    public ScaledInterval abs(ScaledInterval x) {
        return new ScaledInterval(PLAIN.abs(x.digits()), x.exponent());
    }

    @Override
    public ScaledInterval sign(ScaledInterval x) {
        return ScaledInterval.of(PLAIN.sign(x.digits()));
    }
}
