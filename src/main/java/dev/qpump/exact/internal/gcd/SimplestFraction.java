package dev.qpump.exact.internal.gcd;

import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The fraction of least denominator in an interval; of several whole numbers, the one nearest to zero. */
public final class SimplestFraction {
    private SimplestFraction() {}

    /** Takes the ends of a closed interval, in ascending order. */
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

    /** Returns the fraction with the least denominator strictly between two that are not negative. */
    public static BigFraction strictlyBetween(BigFraction from, BigFraction to) {
        List<BigFraction> continuedFraction = new ArrayList<>();
        BigFraction low = from;
        BigFraction high = to;
        BigFraction whole = BigFraction.of(Fractions.floor(low));
        while (whole.add(1).compareTo(high) >= 0) {
            continuedFraction.add(whole);
            BigFraction rest = low.subtract(whole);
            low = high.subtract(whole).reciprocal();
            high = rest.signum() == 0 ? low.add(2) : rest.reciprocal();
            whole = BigFraction.of(Fractions.floor(low));
        }
        BigFraction simplest = whole.add(1);
        for (int k = continuedFraction.size() - 1; k >= 0; k--) {
            simplest = continuedFraction.get(k).add(simplest.reciprocal());
        }
        return simplest;
    }
}
