package dev.qpump.exact;

import dev.qpump.exact.internal.dispatch.Solvers;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;
import java.math.BigInteger;

/**
 * The positive definite integer matrix {@code sum of w[k] (e[a[k]] - e[b[k]]) (e[a[k]] - e[b[k]])^T}, with
 * {@code w[k] > 0}. The index {@code size} stands for the zero vector, the ground, so its terms add to the diagonal
 * alone.
 *
 * <p>A matrix is immutable and thread-safe, and its methods share one factorisation. Every answer is proven. A
 * determinant is cheaper after a solve, whose denominator divides it.
 */
public final class DominantMatrix {
    private final LinearSolver solver;

    private DominantMatrix(LinearSolver solver) {
        this.solver = solver;
    }

    /**
     * Returns the matrix of the given terms, which may be parallel or have equal ends.
     *
     * @throws IllegalArgumentException if a weight is not positive, or the terms do not join every index to
     *     {@code size}
     */
    public static DominantMatrix of(int size, int[] first, int[] second, BigInteger[] weights) {
        if (first.length != weights.length || second.length != weights.length) {
            throw new IllegalArgumentException("each term needs two ends and a weight");
        }
        for (BigInteger weight : weights) {
            if (weight.signum() <= 0) {
                throw new IllegalArgumentException("the weight " + weight + " is not positive");
            }
        }
        return new DominantMatrix(
                Solvers.of(new GroundedLaplacian(size, first.clone(), second.clone(), weights.clone())));
    }

    /** Returns the determinant. */
    public BigInteger determinant() {
        return solver.determinant();
    }

    /** Returns x with {@code A x = b}. An entry of b at index {@code size} is ignored. */
    public RationalVector solve(RationalVector b) {
        return b.isZero() ? b : solver.solve(b);
    }

    /** Returns each term's leverage {@code w v^T A^-1 v}, where v is its difference of unit vectors. */
    public RationalVector leverages() {
        return solver.leverages();
    }
}
