package dev.qpump.protocol.internal.roots;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.internal.gcd.SimplestFraction;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Choices of convenient rational times. */
public final class RationalTimes {
    private static final double DIGITS_PER_BIT = 0.30103;

    /** A fraction p/q in an interval of width w is there by chance with a probability of about w q^2. */
    private static final BigFraction UNLIKELY = BigFraction.of(1, 100);

    /** A time {@link #inside} an interval is on a grid that is about this many halvings finer than its width. */
    private static final int GRID_HALVINGS = 5;

    /** A share of an interval that no symmetry is likely to single out. It is exact in doubles. */
    public static final BigFraction UNREMARKABLE = BigFraction.of(391, 1024);

    private static final BigFraction ALSO_UNREMARKABLE = BigFraction.of(727, 1024);

    private RationalTimes() {}

    public static BigFraction min(BigFraction a, BigFraction b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    public static BigFraction max(BigFraction a, BigFraction b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    public static BigFraction tenToTheMinus(int digits) {
        return BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(digits));
    }

    /** Returns roughly how many zeros follow the decimal point of a small positive number. */
    public static int leadingZeros(BigFraction value) {
        int bits = Fractions.denominator(value).bitLength()
                - Fractions.numerator(value).bitLength();
        return Math.max(0, (int) (bits * DIGITS_PER_BIT));
    }

    /** Returns enough decimals that rounding to them keeps apart two times with this gap between them. */
    public static int decimalsToResolve(BigFraction gap) {
        return leadingZeros(gap) + 2;
    }

    /** Returns a short binary fraction near the middle of an interval, or its one point. */
    public static BigFraction inside(BigFraction from, BigFraction to) {
        BigFraction width = to.subtract(from);
        if (width.signum() == 0) {
            return from;
        }
        int bits = Fractions.denominator(width).bitLength()
                - Fractions.numerator(width).bitLength()
                + GRID_HALVINGS;
        BigInteger scale = BigInteger.ONE.shiftLeft(bits);
        return BigFraction.of(Fractions.floor(from.add(to).multiply(scale.shiftRight(1))), scale);
    }

    /** Returns two times inside an interval that no symmetry is likely to single out. */
    public static List<BigFraction> unremarkable(BigFraction from, BigFraction to) {
        BigFraction width = to.subtract(from);
        return List.of(from.add(width.multiply(UNREMARKABLE)), from.add(width.multiply(ALSO_UNREMARKABLE)));
    }

    public static BigFraction roundedDown(BigFraction time, int decimals) {
        BigInteger scale = BigInteger.TEN.pow(decimals);
        return BigFraction.of(Fractions.floor(time.multiply(scale)), scale);
    }

    /** Returns the simplest fraction in an interval, if it is too simple to be there by chance. */
    public static @Nullable BigFraction conspicuous(BigFraction low, BigFraction high) {
        BigFraction guess = SimplestFraction.in(low, high);
        BigFraction chance =
                high.subtract(low).multiply(Fractions.denominator(guess).pow(2));
        return chance.compareTo(UNLIKELY) < 0 ? guess : null;
    }
}
