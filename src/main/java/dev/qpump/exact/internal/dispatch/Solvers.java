package dev.qpump.exact.internal.dispatch;

import dev.qpump.exact.internal.dense.Bareiss;
import dev.qpump.exact.internal.dense.WordBareiss;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;

/** Picks the method for a matrix. */
public final class Solvers {
    /** Up to this size, dense elimination beats the modular method. */
    private static final int DENSE_SIZE = 16;

    private Solvers() {}

    /** Returns the fastest solver for a matrix of this size. */
    public static LinearSolver of(GroundedLaplacian terms) {
        if (terms.size > DENSE_SIZE) {
            return new BlockSolver(terms);
        }
        LinearSolver inLongs = WordBareiss.of(terms);
        return inLongs != null ? inLongs : new Bareiss(terms);
    }
}
