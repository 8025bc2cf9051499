package dev.qpump.exact.internal.dense;

import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;
import java.math.BigInteger;
import java.util.Arrays;

/** Dense fraction-free elimination (Bareiss, 1968), in which every entry is a minor. Cubic in the size. */
public final class Bareiss implements LinearSolver {
    private final GroundedLaplacian terms;
    private final int size;
    private final BigInteger[][] upper;

    public Bareiss(GroundedLaplacian terms) {
        this.terms = terms;
        size = terms.size;
        upper = new BigInteger[size + 1][size + 1];
        for (BigInteger[] row : upper) {
            Arrays.fill(row, BigInteger.ZERO);
        }
        for (int term = 0; term < terms.count(); term++) {
            int i = Math.min(terms.first[term], terms.second[term]);
            int j = Math.max(terms.first[term], terms.second[term]);
            if (i != j) {
                upper[i][i] = upper[i][i].add(terms.weights[term]);
                upper[j][j] = upper[j][j].add(terms.weights[term]);
                upper[i][j] = upper[i][j].subtract(terms.weights[term]);
            }
        }
        for (int k = 0; k < size; k++) {
            if (upper[k][k].signum() == 0) {
                throw GroundedLaplacian.singular();
            }
            for (int i = k + 1; i < size; i++) {
                for (int j = i; j < size; j++) {
                    upper[i][j] = eliminated(k, i, upper[i][j], upper[k][j]);
                }
            }
        }
    }

    private BigInteger leadingMinor(int order) {
        return order == 0 ? BigInteger.ONE : upper[order - 1][order - 1];
    }

    /** Returns an entry of row i after step k, given the pivot row's entry in the same column. */
    private BigInteger eliminated(int k, int i, BigInteger entry, BigInteger above) {
        return entry.multiply(upper[k][k]).subtract(upper[k][i].multiply(above)).divide(leadingMinor(k));
    }

    @Override
    public BigInteger determinant() {
        return leadingMinor(size);
    }

    @Override
    public RationalVector solve(RationalVector b) {
        BigInteger[] x = new BigInteger[size];
        Arrays.setAll(x, b::numerator);
        multiplyByAdjugate(x);
        return RationalVector.of(x, determinant().multiply(b.denominator()));
    }

    @Override
    public RationalVector leverages() {
        BigInteger[][] adjugate = new BigInteger[size + 1][size + 1];
        for (int i = 0; i <= size; i++) {
            Arrays.fill(adjugate[i], BigInteger.ZERO);
            if (i < size) {
                adjugate[i][i] = BigInteger.ONE;
                multiplyByAdjugate(adjugate[i]);
            }
        }
        BigInteger[] numerators = new BigInteger[terms.count()];
        Arrays.setAll(numerators, term -> {
            int i = terms.first[term];
            int j = terms.second[term];
            BigInteger form = adjugate[i][i].add(adjugate[j][j]).subtract(adjugate[i][j].shiftLeft(1));
            return form.multiply(terms.weights[term]);
        });
        return RationalVector.of(numerators, determinant());
    }

    private void multiplyByAdjugate(BigInteger[] x) {
        for (int k = 0; k < size; k++) {
            for (int i = k + 1; i < size; i++) {
                x[i] = eliminated(k, i, x[i], x[k]);
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            BigInteger sum = x[i].multiply(determinant());
            for (int j = i + 1; j < size; j++) {
                sum = sum.subtract(upper[i][j].multiply(x[j]));
            }
            x[i] = sum.divide(upper[i][i]);
        }
    }
}
