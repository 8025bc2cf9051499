package dev.qpump.exact.internal.gcd;

import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** The fraction of least denominator in a closed interval; of several whole numbers, the one nearest to zero. */
public final class SimplestFraction {
    private SimplestFraction() {}

    /** Takes ends in ascending order. */
    public static BigFraction in(BigFraction low, BigFraction high) {
        if (high.signum() < 0) {
            return inPositive(high.negate(), low.negate()).negate();
        }
        return low.signum() <= 0 ? BigFraction.ZERO : inPositive(low, high);
    }

    /** Follows the continued fractions of both ends until they part. */
    private static BigFraction inPositive(BigFraction low, BigFraction high) {
        BigInteger[] from = {Fractions.numerator(low), Fractions.denominator(low)};
        BigInteger[] to = {Fractions.numerator(high), Fractions.denominator(high)};
        BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger[] earlier = {BigInteger.ZERO, BigInteger.ONE};
        while (true) {
            BigInteger[] division = from[0].divideAndRemainder(from[1]);
            BigInteger ceiling = division[1].signum() == 0 ? division[0] : division[0].add(BigInteger.ONE);
            boolean fits = ceiling.multiply(to[1]).compareTo(to[0]) <= 0;
            BigInteger whole = fits ? ceiling : division[0];
            BigInteger[] next = {
                whole.multiply(last[0]).add(earlier[0]), whole.multiply(last[1]).add(earlier[1])
            };
            if (fits) {
                return BigFraction.of(next[0], next[1]);
            }
            earlier = last;
            last = next;
            BigInteger[] flipped = {to[1], to[0].subtract(whole.multiply(to[1]))};
            to = new BigInteger[] {from[1], division[1]};
            from = flipped;
        }
    }
}
