package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.residues.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The digits of {@code A^-1 b} in base p, lowest first, each nearest to zero (Dixon, 1982). After k digits that add up
 * to x, {@code b - A x} is exactly p^k times the residual, so a zero residual proves that x is the solution.
 */
public abstract class Lifting {
    final PrimeField field;
    final GroundedLaplacian terms;
    private final Factorisation factors;

    private Lifting(Factorisation factors) {
        this.factors = factors;
        field = factors.field;
        terms = factors.pattern.terms;
    }

    /** Starts on an integer right-hand side, without an entry for the ground. */
    public static Lifting of(Factorisation factors, BigInteger[] b) {
        return factors.pattern.terms.diagonalBits() < PrimeField.BITS - 2
                ? new ShortWeights(factors, b)
                : new LongWeights(factors, b);
    }

    /** Returns the next digit of every unknown. */
    public final long[] next() {
        long[] digits = new long[terms.size + 1];
        reduceResidual(digits);
        factors.solve(digits);
        for (int i = 0; i < digits.length; i++) {
            digits[i] = field.balanced(digits[i]);
        }
        advance(digits);
        return digits;
    }

    /** Returns whether the residual is zero. */
    public abstract boolean isExact();

    /** Writes the residual modulo p. */
    abstract void reduceResidual(long[] residues);

    /** Takes A times the digits from the residual, and divides it by p. */
    abstract void advance(long[] digits);

    /**
     * Takes in b a digit at a time. The residual then stays below p, so its update may wrap round, and the exact
     * division is a product with the inverse of p modulo 2^64.
     */
    private static final class ShortWeights extends Lifting {
        private final long[] weights;
        private final long[] residual;
        private final BigInteger[] unread;
        private final int[] unreadIndices;
        private int unreadCount;

        ShortWeights(Factorisation factors, BigInteger[] b) {
            super(factors);
            weights = new long[terms.count()];
            Arrays.setAll(weights, term -> terms.weights[term].longValue());
            residual = new long[b.length + 1];
            unread = b.clone();
            unreadIndices = new int[b.length];
            for (int i = 0; i < b.length; i++) {
                if (b[i].signum() != 0) {
                    unreadIndices[unreadCount++] = i;
                }
            }
        }

        @Override
        public boolean isExact() {
            int i = 0;
            while (i < terms.size && residual[i] == 0) {
                i++;
            }
            return i == terms.size && unreadCount == 0;
        }

        @Override
        void reduceResidual(long[] residues) {
            readDigits();
            for (int i = 0; i < terms.size; i++) {
                residues[i] = field.residue(residual[i]);
            }
        }

        private void readDigits() {
            int kept = 0;
            for (int k = 0; k < unreadCount; k++) {
                int i = unreadIndices[k];
                BigInteger[] division = unread[i].divideAndRemainder(field.bigPrime);
                residual[i] += division[1].longValue();
                unread[i] = division[0];
                if (unread[i].signum() != 0) {
                    unreadIndices[kept++] = i;
                }
            }
            unreadCount = kept;
        }

        @Override
        void advance(long[] digits) {
            for (int term = 0; term < weights.length; term++) {
                long flow = weights[term] * (digits[terms.first[term]] - digits[terms.second[term]]);
                residual[terms.first[term]] -= flow;
                residual[terms.second[term]] += flow;
            }
            for (int i = 0; i < terms.size; i++) {
                residual[i] *= field.wordInverse;
            }
        }
    }

    /** Keeps the residual in full. */
    private static final class LongWeights extends Lifting {
        private final BigInteger[] residual;

        LongWeights(Factorisation factors, BigInteger[] b) {
            super(factors);
            residual = Arrays.copyOf(b, b.length + 1);
            residual[b.length] = BigInteger.ZERO;
        }

        @Override
        public boolean isExact() {
            return Arrays.stream(residual).allMatch(value -> value.signum() == 0);
        }

        @Override
        void reduceResidual(long[] residues) {
            Arrays.setAll(residues, i -> field.residue(residual[i]));
        }

        @Override
        void advance(long[] digits) {
            for (int term = 0; term < terms.count(); term++) {
                int i = terms.first[term];
                int j = terms.second[term];
                BigInteger flow = terms.weights[term].multiply(BigInteger.valueOf(digits[i] - digits[j]));
                residual[i] = residual[i].subtract(flow);
                residual[j] = residual[j].add(flow);
            }
            residual[terms.size] = BigInteger.ZERO;
            Arrays.setAll(residual, i -> residual[i].divide(field.bigPrime));
        }
    }
}
