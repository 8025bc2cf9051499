package dev.qpump.symbolic.internal.algebra;

import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.qpump.exact.Fractions;
import dev.qpump.symbolic.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Proves that polynomials with whole coefficients have no common factor, by restricting them to a line modulo a prime.
 * If one of them keeps its degree there, so does each of its factors, and a common factor would show. An unlucky line
 * proves nothing, and so costs only time. All terms of all the polynomials have one degree.
 */
final class RandomLine {
    /** A prime whose products fit a long with room for a sum. */
    private static final long PRIME = Integer.MAX_VALUE;

    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

    /** On the line, each variable is s plus its offset. */
    private final long[] offsets;

    private final int degree;
    private final UnivariatePolynomialZp64 own;

    /** Takes the polynomial that others are compared with. */
    RandomLine(Polynomial polynomial) {
        List<Integer> powers = polynomial.terms().get(0).powers();
        offsets = new SplittableRandom(1).longs(powers.size(), 1, PRIME).toArray();
        degree = powers.stream().mapToInt(Integer::intValue).sum();
        own = restrict(polynomial);
    }

    boolean showsCoprime(Polynomial other) {
        return !own.isZero()
                && own.degree() == degree
                && UnivariateGCD.EuclidGCD(own.clone(), restrict(other)).degree() == 0;
    }

    private UnivariatePolynomialZp64 restrict(Polynomial polynomial) {
        long[] sum = new long[degree + 1];
        long[] product = new long[degree + 1];
        for (Polynomial.Term term : polynomial.terms()) {
            product[0] = residue(Fractions.numerator(term.coefficient()));
            int length = 1;
            for (int variable = 0; variable < offsets.length; variable++) {
                for (int left = term.powers().get(variable); left > 0; left--) {
                    multiply(product, length++, offsets[variable]);
                }
            }
            for (int k = 0; k < length; k++) {
                sum[k] = (sum[k] + product[k]) % PRIME;
            }
        }
        return UnivariatePolynomialZp64.create(PRIME, sum);
    }

    private static long residue(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? Math.floorMod(value.longValue(), PRIME)
                : value.mod(BIG_PRIME).longValue();
    }

    /** Multiplies the polynomial with that many coefficients by s + offset, in place. */
    private static void multiply(long[] coefficients, int length, long offset) {
        coefficients[length] = 0;
        for (int k = length; k > 0; k--) {
            coefficients[k] = (coefficients[k] * offset + coefficients[k - 1]) % PRIME;
        }
        coefficients[0] = coefficients[0] * offset % PRIME;
    }
}
