package dev.qpump.thermal.internal.numbers;

import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Plain doubles with an exponent of their own, for as long as 15 digits are enough. */
public final class ScaledDoubles implements Numbers<ScaledDoubles.Scaled> {
    static final int DIGITS = 15;

    /** The number {@code mantissa * 2^exponent}. */
    public record Scaled(double mantissa, long exponent) {}

    private static final Scaled ZERO = new Scaled(0, BinaryExponents.OF_ZERO);
    private static final double LN_2 = Math.log(2);

    /** Leaves room for sums of many reciprocals, and keeps a negligible share of it above the least double. */
    private static final double LEAST_IN_PLAIN_ROWS = 1e-280;

    static Scaled scaled(double mantissa, long exponent) {
        if (mantissa == 0) {
            return ZERO;
        }
        int drift = Math.getExponent(mantissa);
        return Math.abs(drift) < BinaryExponents.SLACK
                ? new Scaled(mantissa, exponent)
                : new Scaled(Math.scalb(mantissa, -drift), exponent + drift);
    }

    static double plain(Scaled x) {
        return BinaryExponents.shift(x.mantissa, x.exponent);
    }

    @Override
    public int digits() {
        return DIGITS;
    }

    @Override
    public double cost() {
        return 0.3;
    }

    @Override
    public Scaled zero() {
        return ZERO;
    }

    @Override
    public Scaled of(long value) {
        return scaled((double) value, 0);
    }

    @Override
    public Scaled number(BigFraction value) {
        return divide(whole(Fractions.numerator(value)), whole(Fractions.denominator(value)));
    }

    private static Scaled whole(BigInteger value) {
        int shift = Math.max(0, value.bitLength() - (Long.SIZE - 1));
        return scaled((double) value.shiftRight(shift).longValue(), shift);
    }

    @Override
    public Scaled pi() {
        return scaled(Math.PI, 0);
    }

    @Override
    public Scaled add(Scaled a, Scaled b) {
        long exponent = Math.max(a.exponent, b.exponent);
        return scaled(
                BinaryExponents.shift(a.mantissa, a.exponent - exponent)
                        + BinaryExponents.shift(b.mantissa, b.exponent - exponent),
                exponent);
    }

    @Override
    public Scaled subtract(Scaled a, Scaled b) {
        return add(a, new Scaled(-b.mantissa, b.exponent));
    }

    @Override
    public Scaled multiply(Scaled a, Scaled b) {
        return scaled(a.mantissa * b.mantissa, a.exponent + b.exponent);
    }

    @Override
    public Scaled divide(Scaled a, Scaled b) {
        if (b.mantissa == 0) {
            throw new ArithmeticException("a division by zero");
        }
        return scaled(a.mantissa / b.mantissa, a.exponent - b.exponent);
    }

    @Override
    public int compare(Scaled a, Scaled b) {
        return (int) Math.signum(subtract(a, b).mantissa);
    }

    @Override
    public double approximate(Scaled x) {
        return plain(x);
    }

    @Override
    public BigDecimal decimal(Scaled x) {
        return new BigDecimal(plain(x));
    }

    @Override
    public Scaled exp(Scaled x) {
        double argument = BinaryExponents.checkedArgument(plain(x));
        double twos = Math.abs(argument) < BinaryExponents.SLACK * LN_2 ? 0 : Math.rint(argument / LN_2);
        return scaled(Math.exp(argument - twos * LN_2), (long) twos);
    }

    @Override
    public Scaled log(Scaled x) {
        if (x.mantissa <= 0) {
            throw new ArithmeticException("the logarithm of a number that is not positive");
        }
        return scaled(Math.log(x.mantissa) + (double) x.exponent * LN_2, 0);
    }

    @Override
    public Scaled sin(Scaled x) {
        return scaled(Math.sin(BinaryExponents.checkedArgument(plain(x))), 0);
    }

    @Override
    public Scaled cos(Scaled x) {
        return scaled(Math.cos(BinaryExponents.checkedArgument(plain(x))), 0);
    }

    @Override
    public Scaled tanh(Scaled x) {
        return scaled(Math.tanh(plain(x)), 0);
    }

    @Override
    public EliminationRow<Scaled> row(int length, Scaled least) {
        return plain(least) > LEAST_IN_PLAIN_ROWS ? new DoubleRow(length) : Numbers.super.row(length, least);
    }

    @Override
    public SmallMatrix<Scaled> matrix(int columns, List<Scaled> entries) {
        return ScaledMatrix.of(columns, entries);
    }
}
