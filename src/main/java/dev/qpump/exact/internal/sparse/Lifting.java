package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.residues.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The digits of {@code A^-1 b} in base p, lowest first, each nearest to zero (Dixon, 1982). After k digits that add up
 * to x, {@code b - A x} is exactly p^k times the residual.
 */
abstract class Lifting {
    final PrimeField field;
    final GroundedLaplacian terms;
    private final Factorisation factors;

    private Lifting(Factorisation factors) {
        this.factors = factors;
        field = factors.field;
        terms = factors.pattern.terms;
    }

    /** Starts on an integer right-hand side, without an entry for the ground. */
    static Lifting of(Factorisation factors, BigInteger[] b) {
        return factors.pattern.terms.diagonalBits() < PrimeField.BITS - 2
                ? new ShortWeights(factors, b)
                : new LongWeights(factors, b);
    }

    /** Returns the next digit of every unknown, which must be given to {@link #advance} before this is called again. */
    final long[] digits() {
        long[] digits = new long[terms.size + 1];
        reduceResidual(digits);
        factors.solve(digits);
        for (int i = 0; i < digits.length; i++) {
            digits[i] = field.balanced(digits[i]);
        }
        return digits;
    }

    /** Returns the scalar product of the residual and the digits. */
    abstract BigInteger residualTimes(long[] digits);

    /** Writes the residual modulo p. */
    abstract void reduceResidual(long[] residues);

    /** Takes A times the digits from the residual, and divides it by p. */
    abstract void advance(long[] digits);

    /**
     * Takes in b a digit at a time. The residual then stays below p, so its update may wrap round, and the exact
     * division is a product with the inverse of p modulo 2^64.
     */
    private static final class ShortWeights extends Lifting {
        /** So many products of a residual below 2^57 and a digit below 2^55 have high words that add up in a long. */
        private static final int RUN = 1 << 14;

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
            readDigits();
        }

        @Override
        BigInteger residualTimes(long[] digits) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < unreadCount; k++) {
                int i = unreadIndices[k];
                sum = sum.add(unread[i].multiply(BigInteger.valueOf(digits[i])));
            }
            sum = sum.multiply(field.bigPrime);
            for (int from = 0; from < terms.size; from += RUN) {
                sum = sum.add(shortPartTimes(digits, from, Math.min(terms.size, from + RUN)));
            }
            return sum;
        }

        /** Adds up the products' high words, and each half of their low words. */
        private BigInteger shortPartTimes(long[] digits, int from, int to) {
            long high = 0;
            long middle = 0;
            long low = 0;
            for (int i = from; i < to; i++) {
                long lowWord = residual[i] * digits[i];
                high += Math.multiplyHigh(residual[i], digits[i]);
                middle += lowWord >>> Integer.SIZE;
                low += lowWord & 0xffff_ffffL;
            }
            BigInteger upper = BigInteger.valueOf(high).shiftLeft(Integer.SIZE).add(BigInteger.valueOf(middle));
            return upper.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(low));
        }

        @Override
        void reduceResidual(long[] residues) {
            for (int i = 0; i < terms.size; i++) {
                residues[i] = field.residue(residual[i]);
            }
        }

        /** The whole residual is its short part plus p times the unread part. */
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
            readDigits();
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
        BigInteger residualTimes(long[] digits) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < terms.size; i++) {
                sum = sum.add(residual[i].multiply(BigInteger.valueOf(digits[i])));
            }
            return sum;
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
