package dev.qpump.exact.internal.sparse;

import dev.qpump.LimitException;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import java.util.Arrays;

/**
 * Where the triangular factor is not zero, by columns and by rows, from the elimination tree (Liu, 1990). Column k
 * lists the later indices, the ground included, that are joined to k once all earlier ones are eliminated.
 */
public final class FillPattern {
    static final int MAX_ENTRIES = 200_000_000;

    /** The terms in elimination order, each with its earlier end first. */
    final GroundedLaplacian terms;

    public final int size;
    final int[] columnStarts;

    /** The row of each entry; rows ascend within a column. */
    public final int[] rows;

    final int[] rowStarts;

    /** The columns of each row's entries. */
    final int[] columns;

    /** The entry that each term adds to, or -1 for a term with equal ends. */
    final int[] termEntries;

    public FillPattern(GroundedLaplacian terms) {
        this.terms = terms;
        size = terms.size;
        columnStarts = new int[size + 2];
        rowStarts = new int[size + 2];
        columns = rowPatterns();
        for (int column : columns) {
            columnStarts[column + 1]++;
        }
        for (int k = 0; k <= size; k++) {
            columnStarts[k + 1] += columnStarts[k];
        }
        rows = new int[columns.length];
        transpose(rowStarts, columns, columnStarts, rows);
        transpose(columnStarts, rows, rowStarts, columns);
        termEntries = new int[terms.count()];
        for (int term = 0; term < terms.count(); term++) {
            int from = columnStarts[terms.first[term]];
            int to = columnStarts[terms.first[term] + 1];
            termEntries[term] = terms.joins(term) ? Arrays.binarySearch(rows, from, to, terms.second[term]) : -1;
        }
    }

    /** Fills the other form of the pattern, in which each line then ascends. */
    private static void transpose(int[] starts, int[] entries, int[] otherStarts, int[] otherEntries) {
        int[] cursors = otherStarts.clone();
        for (int line = 0; line < starts.length - 1; line++) {
            for (int k = starts[line]; k < starts[line + 1]; k++) {
                otherEntries[cursors[entries[k]]++] = line;
            }
        }
    }

    /** A row holds the paths that lead up the elimination tree from its earlier neighbours. */
    private int[] rowPatterns() {
        int[][] incident = terms.incidence();
        int[] parents = new int[size + 1];
        int[] lastRows = new int[size + 1];
        int[] found = new int[size + 1];
        int count = 0;
        for (int row = 0; row <= size; row++) {
            if (found.length - count < row) {
                found = Arrays.copyOf(found, 2 * found.length);
            }
            for (int term : incident[row]) {
                for (int k = terms.first[term]; k < row && lastRows[k] != row; k = parents[k]) {
                    lastRows[k] = row;
                    found[count++] = k;
                    parents[k] = parents[k] == 0 ? row : parents[k];
                }
            }
            if (count > MAX_ENTRIES) {
                throw new LimitException("solving for " + size + " unknowns that are this densely joined is past the"
                        + " limit of " + MAX_ENTRIES + " matrix entries");
            }
            rowStarts[row + 1] = count;
        }
        return Arrays.copyOf(found, count);
    }

    /** Returns roughly how many triangular solves cost as much as one factorisation. */
    long solvesPerFactorisation() {
        long products = 0;
        for (int k = 0; k < size; k++) {
            long length = (long) columnStarts[k + 1] - columnStarts[k];
            products += length * (length + 8) / 2 + 200;
        }
        return products / (2L * rows.length + 20L * size);
    }
}
