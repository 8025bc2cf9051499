package dev.qpump.exact.internal.dispatch;

import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;
import dev.qpump.exact.internal.sparse.ModularSolver;
import dev.qpump.internal.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a large matrix into biconnected blocks (Hopcroft and Tarjan, 1973). The determinant is the product of theirs
 * and a leverage depends on its own block alone, so a long chain of small blocks needs no long arithmetic.
 */
public final class BlockSolver implements LinearSolver {
    private final GroundedLaplacian terms;
    private final List<int[]> blocks;
    private @Nullable LinearSolver whole;

    public BlockSolver(GroundedLaplacian terms) {
        this.terms = terms;
        blocks = blocks(terms);
    }

    /** Returns the terms of each block, by a depth-first search from the ground. */
    private static List<int[]> blocks(GroundedLaplacian terms) {
        int[][] incident = terms.incidence();
        int[] depths = new int[terms.size + 1];
        int[] lowest = new int[terms.size + 1];
        int[] cursors = new int[terms.size + 1];
        int[] path = new int[terms.size + 2];
        int[] openBefore = new int[terms.size + 1];
        int[] open = new int[terms.count()];
        int openCount = 0;
        int reached = 0;
        List<int[]> blocks = new ArrayList<>();
        path[1] = terms.size;
        depths[terms.size] = 1;
        for (int depth = 1; depth > 0; ) {
            int index = path[depth];
            if (cursors[index] < incident[index].length) {
                int term = incident[index][cursors[index]++];
                int other = terms.otherEnd(term, index);
                if (depths[other] == 0) {
                    reached++;
                    openBefore[other] = openCount;
                    lowest[other] = depth;
                    path[++depth] = other;
                    depths[other] = depth;
                } else if (depths[other] < depth) {
                    open[openCount++] = term;
                    lowest[index] = Math.min(lowest[index], depths[other]);
                }
            } else if (--depth > 0) {
                lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[index]);
                if (lowest[index] == depth) {
                    blocks.add(Arrays.copyOfRange(open, openBefore[index], openCount));
                    openCount = openBefore[index];
                }
            }
        }
        if (reached < terms.size) {
            throw GroundedLaplacian.singular();
        }
        return blocks;
    }

    private synchronized LinearSolver whole() {
        if (whole == null) {
            whole = new ModularSolver(terms);
        }
        return whole;
    }

    /** Returns whether so little lies outside one block that sharing the factorisation saves more than splitting. */
    private boolean isNearlyOneBlock() {
        int largest = 0;
        int total = 0;
        for (int[] block : blocks) {
            largest = Math.max(largest, block.length);
            total += block.length;
        }
        return total - largest <= Math.min(total / 64, 1000);
    }

    /** Returns a solver for one block, grounded at any of its indices; {@code names} is zero before and after. */
    private LinearSolver solver(int[] block, int[] names) {
        IntList members = new IntList();
        int[][] ends = new int[2][block.length];
        BigInteger[] weights = new BigInteger[block.length];
        for (int k = 0; k < block.length; k++) {
            weights[k] = terms.weights[block[k]];
            for (int side = 0; side < 2; side++) {
                int index = side == 0 ? terms.first[block[k]] : terms.second[block[k]];
                if (names[index] == 0) {
                    members.add(index);
                    names[index] = members.size();
                }
                ends[side][k] = names[index] - 1;
            }
        }
        for (int k = 0; k < members.size(); k++) {
            names[members.get(k)] = 0;
        }
        return Solvers.of(new GroundedLaplacian(members.size() - 1, ends[0], ends[1], weights));
    }

    @Override
    public RationalVector solve(RationalVector b) {
        return whole().solve(b);
    }

    @Override
    public BigInteger determinant() {
        if (isNearlyOneBlock()) {
            return whole().determinant();
        }
        int[] names = new int[terms.size + 1];
        BigInteger[] factors = new BigInteger[blocks.size()];
        Arrays.setAll(factors, k -> solver(blocks.get(k), names).determinant());
        for (int step = 1; step < factors.length; step *= 2) {
            for (int k = 0; k + step < factors.length; k += 2 * step) {
                factors[k] = factors[k].multiply(factors[k + step]);
            }
        }
        return factors[0];
    }

    @Override
    public RationalVector leverages() {
        if (isNearlyOneBlock()) {
            return whole().leverages();
        }
        int[] names = new int[terms.size + 1];
        RationalVector.Builder result = RationalVector.builder();
        for (int[] block : blocks) {
            RationalVector part = solver(block, names).leverages();
            for (int entry = 0; entry < part.entryCount(); entry++) {
                result.add(block[part.indexAt(entry)], part.numeratorAt(entry), part.denominator());
            }
        }
        return result.build();
    }
}
