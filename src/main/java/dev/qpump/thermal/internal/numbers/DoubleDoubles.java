package dev.qpump.thermal.internal.numbers;

import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/** Double-doubles with an exponent of their own: 29 digits at a small part of the cost of apfloat. */
public final class DoubleDoubles implements Numbers<DoubleDoubles.Wide> {
    public static final int DIGITS = 29;

    /** The number {@code mantissa * 2^exponent}. */
    public record Wide(DD mantissa, long exponent) {}

    private static final Wide ZERO = new Wide(DD.ZERO, BinaryExponents.OF_ZERO);
    private static final DD PI = DD.ofSum(3.141592653589793, 1.2246467991473532e-16);
    private static final DD LN_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);

    /** Enough terms of a series for 32 digits, up to an eighth of a turn or half of log 2. */
    private static final DD[] INVERSE_FACTORIALS = new DD[30];

    /** As for doubles, but the low part of a negligible share must stay a normal double too. */
    private static final double LEAST_IN_PLAIN_ROWS = 1e-250;

    /** Two longs of this many bits hold more of a whole number than a double-double does. */
    private static final int HALF_BITS = 60;

    /** Both mantissas may have drifted by the slack, and past this gap the lesser number is still negligible. */
    private static final int NEGLIGIBLE_GAP = 3 * BinaryExponents.SLACK;

    static {
        INVERSE_FACTORIALS[0] = DD.ONE;
        for (int k = 1; k < INVERSE_FACTORIALS.length; k++) {
            INVERSE_FACTORIALS[k] = INVERSE_FACTORIALS[k - 1].divide(k);
        }
    }

    static Wide wide(DD mantissa, long exponent) {
        if (mantissa.hi() == 0) {
            return ZERO;
        }
        int drift = Math.getExponent(mantissa.hi());
        return Math.abs(drift) < BinaryExponents.SLACK
                ? new Wide(mantissa, exponent)
                : new Wide(mantissa.scalb(-drift), exponent + drift);
    }

    static DD plain(Wide x) {
        return x.exponent == 0 ? x.mantissa : x.mantissa.scalb(BinaryExponents.clamp(x.exponent));
    }

    @Override
    public int digits() {
        return DIGITS;
    }

    @Override
    public double cost() {
        return 1;
    }

    @Override
    public Wide zero() {
        return ZERO;
    }

    @Override
    public Wide of(long value) {
        return wide(DD.of(value), 0);
    }

    @Override
    public Wide number(BigFraction value) {
        return divide(whole(Fractions.numerator(value)), whole(Fractions.denominator(value)));
    }

    private static Wide whole(BigInteger value) {
        int shift = Math.max(0, value.bitLength() - 2 * HALF_BITS);
        BigInteger top = value.shiftRight(shift);
        long upperHalf = top.shiftRight(HALF_BITS).longValue();
        long lowerHalf = top.longValue() & ((1L << HALF_BITS) - 1);
        return wide(DD.of(upperHalf).scalb(HALF_BITS).add(DD.of(lowerHalf)), shift);
    }

    @Override
    public Wide pi() {
        return new Wide(PI, 0);
    }

    @Override
    public Wide add(Wide a, Wide b) {
        if (a.exponent < b.exponent) {
            return add(b, a);
        }
        long gap = a.exponent - b.exponent;
        if (gap > NEGLIGIBLE_GAP) {
            return a;
        }
        DD aligned = gap == 0 ? b.mantissa : b.mantissa.scalb((int) -gap);
        return wide(a.mantissa.add(aligned), a.exponent);
    }

    @Override
    public Wide subtract(Wide a, Wide b) {
        return add(a, new Wide(b.mantissa.negate(), b.exponent));
    }

    @Override
    public Wide multiply(Wide a, Wide b) {
        return wide(a.mantissa.multiply(b.mantissa), a.exponent + b.exponent);
    }

    @Override
    public Wide divide(Wide a, Wide b) {
        if (b.mantissa.hi() == 0) {
            throw new ArithmeticException("a division by zero");
        }
        return wide(a.mantissa.divide(b.mantissa), a.exponent - b.exponent);
    }

    @Override
    public int compare(Wide a, Wide b) {
        return (int) Math.signum(subtract(a, b).mantissa.hi());
    }

    @Override
    public double approximate(Wide x) {
        return plain(x).hi();
    }

    @Override
    public BigDecimal decimal(Wide x) {
        return plain(x).bigDecimalValue();
    }

    private static DD argument(Wide x) {
        DD plain = plain(x);
        BinaryExponents.checkedArgument(plain.hi());
        return plain;
    }

    /** Returns the sum of x^k / (first + step k)!. */
    private static DD series(DD x, int first, int step) {
        DD sum = DD.ZERO;
        int last = first + (INVERSE_FACTORIALS.length - 1 - first) / step * step;
        for (int k = last; k >= first; k -= step) {
            sum = sum.multiply(x).add(INVERSE_FACTORIALS[k]);
        }
        return sum;
    }

    @Override
    public Wide exp(Wide x) {
        DD argument = argument(x);
        double twos = Math.rint(argument.hi() / LN_2.hi());
        DD rest = series(argument.subtract(LN_2.multiply(twos)), 0, 1);
        return Math.abs(twos) < BinaryExponents.SLACK ? wide(rest.scalb((int) twos), 0) : wide(rest, (long) twos);
    }

    /** One step of Halley's method from the double's logarithm. */
    @Override
    public Wide log(Wide x) {
        if (x.mantissa.hi() <= 0) {
            throw new ArithmeticException("the logarithm of a number that is not positive");
        }
        Wide guess = wide(LN_2.multiply((double) x.exponent).add(Math.log(x.mantissa.hi())), 0);
        Wide back = exp(guess);
        return add(guess, multiply(of(2), divide(subtract(x, back), add(x, back))));
    }

    @Override
    public Wide sin(Wide x) {
        return wave(x, 0);
    }

    @Override
    public Wide cos(Wide x) {
        return wave(x, 1);
    }

    @Override
    public EliminationRow<Wide> row(int length, Wide least) {
        return approximate(least) > LEAST_IN_PLAIN_ROWS
                ? new DoubleDoubleRow(length)
                : Numbers.super.row(length, least);
    }

    /** Returns the sine of an angle plus so many quarter turns. */
    private static Wide wave(Wide x, int extraQuarters) {
        DD angle = argument(x);
        double quarters = Math.rint(2 * angle.hi() / Math.PI);
        DD rest = angle.subtract(PI.multiply(quarters / 2));
        int quadrant = Math.floorMod((long) quarters + extraQuarters, 4);
        DD square = rest.square().negate();
        DD value = quadrant % 2 == 0 ? series(square, 1, 2).multiply(rest) : series(square, 0, 2);
        return wide(quadrant < 2 ? value : value.negate(), 0);
    }
}
