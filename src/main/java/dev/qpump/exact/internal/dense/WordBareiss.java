package dev.qpump.exact.internal.dense;

import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * {@link Bareiss} in longs, for the tiny matrices that surveys solve by the million. No minor exceeds the product of
 * the diagonal (Hadamard's inequality), so one test beforehand rules out overflow.
 */
public final class WordBareiss implements LinearSolver {
    private static final int MINOR_BITS = 30;

    private final GroundedLaplacian terms;
    private final int size;
    private final int stride;
    private final long[] upper;

    /** The largest sum of absolute values in a right-hand side that cannot overflow. */
    private final long capacity;

    private WordBareiss(GroundedLaplacian terms, long[] upper, long minorBound) {
        this.terms = terms;
        this.upper = upper;
        size = terms.size;
        stride = size + 1;
        capacity = Long.MAX_VALUE / (minorBound * minorBound) / (size + 1);
        for (int k = 0; k < size; k++) {
            long pivot = leadingMinor(k + 1);
            if (pivot == 0) {
                throw GroundedLaplacian.singular();
            }
            for (int i = k + 1; i < size; i++) {
                for (int j = i; j < size; j++) {
                    upper[i * stride + j] = eliminated(k, i, upper[i * stride + j], upper[k * stride + j]);
                }
            }
        }
    }

    /** Returns the solver, or null if the minors may be too long for it. */
    public static @Nullable WordBareiss of(GroundedLaplacian terms) {
        int stride = terms.size + 1;
        long[] upper = new long[stride * stride];
        for (int term = 0; term < terms.count(); term++) {
            int i = Math.min(terms.first[term], terms.second[term]);
            int j = Math.max(terms.first[term], terms.second[term]);
            if (i != j) {
                if (terms.weights[term].bitLength() > MINOR_BITS) {
                    return null;
                }
                long weight = terms.weights[term].longValue();
                upper[i * stride + i] += weight;
                upper[j * stride + j] += weight;
                upper[i * stride + j] -= weight;
            }
        }
        long bound = 1;
        for (int i = 0; i < terms.size; i++) {
            long diagonal = upper[i * stride + i];
            if (diagonal == 0) {
                throw GroundedLaplacian.singular();
            }
            bound *= diagonal;
            if ((diagonal | bound) >>> MINOR_BITS != 0) {
                return null;
            }
        }
        WordBareiss solver = new WordBareiss(terms, upper, bound);
        return solver.capacity > 0 ? solver : null;
    }

    private long leadingMinor(int order) {
        return order == 0 ? 1 : upper[(order - 1) * (stride + 1)];
    }

    private long eliminated(int k, int i, long entry, long above) {
        return (entry * leadingMinor(k + 1) - upper[k * stride + i] * above) / leadingMinor(k);
    }

    @Override
    public BigInteger determinant() {
        return BigInteger.valueOf(leadingMinor(size));
    }

    @Override
    public RationalVector solve(RationalVector b) {
        long[] x = new long[size];
        long room = b.denominator().bitLength() > MINOR_BITS ? -1 : capacity;
        for (int entry = 0; entry < b.entryCount() && b.indexAt(entry) < size && room >= 0; entry++) {
            BigInteger value = b.numeratorAt(entry);
            x[b.indexAt(entry)] = value.longValue();
            room = value.bitLength() > 2 * MINOR_BITS ? -1 : room - Math.abs(value.longValue());
        }
        if (room < 0) {
            return new Bareiss(terms).solve(b);
        }
        multiplyByAdjugate(x);
        return RationalVector.of(x, leadingMinor(size) * b.denominator().longValue());
    }

    @Override
    public RationalVector leverages() {
        long[][] adjugate = new long[stride][stride];
        for (int i = 0; i < size; i++) {
            adjugate[i][i] = 1;
            multiplyByAdjugate(adjugate[i]);
        }
        long[] numerators = new long[terms.count()];
        for (int term = 0; term < numerators.length; term++) {
            int i = terms.first[term];
            int j = terms.second[term];
            numerators[term] = terms.weights[term].longValue() * (adjugate[i][i] + adjugate[j][j] - 2 * adjugate[i][j]);
        }
        return RationalVector.of(numerators, leadingMinor(size));
    }

    private void multiplyByAdjugate(long[] x) {
        for (int k = 0; k < size; k++) {
            for (int i = k + 1; i < size; i++) {
                x[i] = eliminated(k, i, x[i], x[k]);
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            long sum = x[i] * leadingMinor(size);
            for (int j = i + 1; j < size; j++) {
                sum -= upper[i * stride + j] * x[j];
            }
            x[i] = sum / leadingMinor(i + 1);
        }
    }
}
