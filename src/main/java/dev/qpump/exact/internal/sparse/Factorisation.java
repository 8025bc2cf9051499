package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.residues.PrimeField;
import org.jspecify.annotations.Nullable;

/**
 * {@code A = (I - S) D (I - S)^T} modulo a prime, by star-mesh elimination: the pivot of an index is the sum of its
 * weights, S holds each weight's share of that sum, and each two neighbours gain one's weight times the other's share.
 */
public final class Factorisation {
    final FillPattern pattern;
    public final PrimeField field;

    /** S by columns, scaled. */
    private final long[] shares;

    private final long[] pivots;
    private final long[] scaledInverses;
    private long @Nullable [] sharesByRow;

    private Factorisation(FillPattern pattern, PrimeField field) {
        this.pattern = pattern;
        this.field = field;
        shares = new long[pattern.rows.length];
        pivots = new long[pattern.size];
        scaledInverses = new long[pattern.size];
    }

    /** Returns the factorisation, or null if the prime is unlucky and divides a pivot. */
    public static @Nullable Factorisation of(FillPattern pattern, PrimeField field) {
        Factorisation result = new Factorisation(pattern, field);
        for (int term = 0; term < pattern.termEntries.length; term++) {
            int entry = pattern.termEntries[term];
            if (entry >= 0) {
                result.shares[entry] = field.add(result.shares[entry], field.residue(pattern.terms.weights[term]));
            }
        }
        long[] weights = new long[pattern.size + 1];
        int[] cursors = pattern.columnStarts.clone();
        for (int column = 0; column < pattern.size; column++) {
            result.gatherMesh(column, weights, cursors);
            if (!result.finish(column, weights)) {
                return null;
            }
        }
        return result;
    }

    /** Adds up the weights that the earlier eliminations give to this column. */
    private void gatherMesh(int column, long[] weights, int[] cursors) {
        int[] starts = pattern.columnStarts;
        int run = 0;
        for (int k = pattern.rowStarts[column]; k < pattern.rowStarts[column + 1]; k++) {
            int star = pattern.columns[k];
            int entry = cursors[star]++;
            addMultiple(field.multiply(shares[entry], pivots[star]), entry + 1, starts[star + 1], weights);
            if (++run == PrimeField.RUN - 2) {
                run = 0;
                for (int own = starts[column]; own < starts[column + 1]; own++) {
                    weights[pattern.rows[own]] %= field.prime;
                }
            }
        }
    }

    private void addMultiple(long weight, int from, int to, long[] weights) {
        int[] rows = pattern.rows;
        for (int entry = from; entry < to; entry++) {
            weights[rows[entry]] += field.lazyProduct(weight, shares[entry]);
        }
    }

    /** Turns a column's weights into its pivot and shares, and clears them; returns false for a zero pivot. */
    private boolean finish(int column, long[] weights) {
        int from = pattern.columnStarts[column];
        int to = pattern.columnStarts[column + 1];
        long pivot = 0;
        for (int entry = from; entry < to; entry++) {
            shares[entry] = field.residue(shares[entry] + weights[pattern.rows[entry]]);
            weights[pattern.rows[entry]] = 0;
            pivot = field.add(pivot, shares[entry]);
        }
        if (pivot == 0) {
            return false;
        }
        pivots[column] = pivot;
        scaledInverses[column] = field.scaledInverse(pivot);
        long factor = field.scaled(scaledInverses[column]);
        for (int entry = from; entry < to; entry++) {
            shares[entry] = field.multiply(shares[entry], factor);
        }
        return true;
    }

    public long determinant() {
        long product = 1;
        for (long pivot : pivots) {
            product = field.multiply(product, field.scaled(pivot));
        }
        return product;
    }

    /** Replaces the residues b by {@code A^-1 b}. The last of them, the ground's, must be zero. */
    public void solve(long[] x) {
        forward(sharesByRow(), x);
        backward(x);
    }

    private void forward(long[] byRow, long[] x) {
        int[] starts = pattern.rowStarts;
        for (int i = 0; i < pattern.size; i++) {
            x[i] = field.add(x[i], field.dot(byRow, pattern.columns, starts[i], starts[i + 1], x));
        }
    }

    private void backward(long[] x) {
        int[] starts = pattern.columnStarts;
        for (int i = pattern.size - 1; i >= 0; i--) {
            long own = field.multiply(x[i], scaledInverses[i]);
            x[i] = field.add(own, field.dot(shares, pattern.rows, starts[i], starts[i + 1], x));
        }
    }

    private synchronized long[] sharesByRow() {
        if (sharesByRow == null) {
            long[] byRow = new long[shares.length];
            int[] cursors = pattern.columnStarts.clone();
            for (int k = 0; k < byRow.length; k++) {
                byRow[k] = shares[cursors[pattern.columns[k]]++];
            }
            sharesByRow = byRow;
        }
        return sharesByRow;
    }

    /**
     * Returns each term's leverage times a residue. It needs the inverse only on the fill pattern, where Takahashi's
     * recurrence (1973) gives it from the last column back.
     */
    long[] leveragesTimes(long factor) {
        long[] inverse = new long[shares.length];
        long[] diagonal = new long[pattern.size + 1];
        for (int column = pattern.size - 1; column >= 0; column--) {
            invertColumn(column, inverse, diagonal);
        }
        GroundedLaplacian terms = pattern.terms;
        long scaledFactor = field.scaled(field.scaled(factor));
        long[] leverages = new long[terms.count()];
        for (int term = 0; term < leverages.length; term++) {
            int entry = pattern.termEntries[term];
            if (entry >= 0) {
                long form = diagonal[terms.first[term]] + diagonal[terms.second[term]] - 2 * inverse[entry];
                long weight = field.multiply(field.residue(terms.weights[term]), scaledFactor);
                leverages[term] = field.multiply(field.residue(form), weight);
            }
        }
        return leverages;
    }

    private void invertColumn(int column, long[] inverse, long[] diagonal) {
        int[] rows = pattern.rows;
        int to = pattern.columnStarts[column + 1];
        long own = field.multiply(scaledInverses[column], 1);
        for (int a = pattern.columnStarts[column]; a < to; a++) {
            long sum = field.add(inverse[a], field.multiply(shares[a], diagonal[rows[a]]));
            int between = pattern.columnStarts[rows[a]];
            for (int b = a + 1; b < to; b++) {
                while (rows[between] != rows[b]) {
                    between++;
                }
                sum = field.add(sum, field.multiply(shares[b], inverse[between]));
                inverse[b] = field.add(inverse[b], field.multiply(shares[a], inverse[between]));
            }
            inverse[a] = sum;
            own = field.add(own, field.multiply(shares[a], sum));
        }
        diagonal[column] = own;
    }
}
