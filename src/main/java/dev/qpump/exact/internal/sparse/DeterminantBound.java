package dev.qpump.exact.internal.sparse;

import java.math.BigInteger;

/**
 * A proven upper bound on the determinant, from the elimination of {@link Factorisation} in fixed point. The
 * determinant grows with every weight, so rounding each new weight upward can only raise the product of the pivots. The
 * bound is within a bit or two unless the weights span some 50 bits.
 */
public final class DeterminantBound {
    /** Diagonal entries start below 2^58; elimination lowers them, and all the rounding cannot double them. */
    private static final int DIAGONAL_BITS = 58;

    private static final BigInteger RECIPROCAL_SCALE = BigInteger.ONE.shiftLeft(124);

    private final FillPattern pattern;
    private final long[] weights;
    private final long[] mesh;
    private final int[] cursors;

    /** For each pivot, the shift that brings it between 2^62 and 2^63, and 2^124 over the shifted pivot. */
    private final int[] shifts;

    private final long[] reciprocals;

    /** The product of the pivots so far is at most {@code mantissa 2^exponent}. */
    private long mantissa = 1L << 62;

    private long exponent = -62;

    private DeterminantBound(FillPattern pattern) {
        this.pattern = pattern;
        weights = new long[pattern.rows.length];
        mesh = new long[pattern.size + 1];
        cursors = pattern.columnStarts.clone();
        shifts = new int[pattern.size];
        reciprocals = new long[pattern.size];
    }

    /** Returns a number of bits that holds the determinant. */
    public static long bits(FillPattern pattern) {
        DeterminantBound bound = new DeterminantBound(pattern);
        int scale = DIAGONAL_BITS - pattern.terms.diagonalBits();
        for (int term = 0; term < pattern.termEntries.length; term++) {
            if (pattern.termEntries[term] >= 0) {
                long roundedUp =
                        -pattern.terms.weights[term].negate().shiftLeft(scale).longValue();
                bound.weights[pattern.termEntries[term]] += roundedUp;
            }
        }
        for (int column = 0; column < pattern.size; column++) {
            bound.eliminate(column);
        }
        return bound.exponent + 63 - (long) scale * pattern.size;
    }

    private void eliminate(int column) {
        for (int k = pattern.rowStarts[column]; k < pattern.rowStarts[column + 1]; k++) {
            int star = pattern.columns[k];
            int entry = cursors[star]++;
            long share = Math.multiplyHigh(weights[entry] << shifts[star], reciprocals[star]) + 1;
            addMultiple(share, entry + 1, pattern.columnStarts[star + 1]);
        }
        long pivot = 0;
        for (int entry = pattern.columnStarts[column]; entry < pattern.columnStarts[column + 1]; entry++) {
            weights[entry] += mesh[pattern.rows[entry]];
            mesh[pattern.rows[entry]] = 0;
            pivot += weights[entry];
        }
        shifts[column] = Long.numberOfLeadingZeros(pivot) - 1;
        pivot <<= shifts[column];
        reciprocals[column] = RECIPROCAL_SCALE.divide(BigInteger.valueOf(pivot)).longValue() + 1;
        long product = Math.multiplyHigh(mantissa, pivot) + 1;
        int shift = Long.numberOfLeadingZeros(product) - 1;
        mantissa = product << shift;
        exponent += Long.SIZE - shifts[column] - shift;
    }

    /** Adds a range of weights times a share, given in units of 2^-60. */
    private void addMultiple(long share, int from, int to) {
        int[] rows = pattern.rows;
        for (int entry = from; entry < to; entry++) {
            mesh[rows[entry]] += Math.multiplyHigh(share << 2, weights[entry] << 2) + 1;
        }
    }
}
