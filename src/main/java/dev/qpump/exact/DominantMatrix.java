package dev.qpump.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The positive definite integer matrix {@code sum of w[k] (e[a[k]] - e[b[k]]) (e[a[k]] - e[b[k]])^T}, with
 * {@code w[k] > 0}. The index {@code size} stands for the zero vector, so its terms add to the diagonal alone.
 */
public final class DominantMatrix {
    private final int size;
    private final int[] first;
    private final int[] second;
    private final BigInteger[] weights;

    private DominantMatrix(int size, int[] first, int[] second, BigInteger[] weights) {
        this.size = size;
        this.first = first;
        this.second = second;
        this.weights = weights;
    }

    /** Returns the matrix of the given terms, which must join every index to {@code size}. */
    public static DominantMatrix of(int size, int[] first, int[] second, BigInteger[] weights) {
        return new DominantMatrix(size, first.clone(), second.clone(), weights.clone());
    }

    /** Returns the determinant. */
    public BigInteger determinant() {
        return size == 0 ? BigInteger.ONE : eliminate(RationalVector.ZERO)[size - 1][size - 1];
    }

    /** Returns x with {@code A x = b}. An entry of b at index {@code size} is ignored. */
    public RationalVector solve(RationalVector b) {
        if (size == 0) {
            return RationalVector.ZERO;
        }
        BigInteger[][] rows = eliminate(b);
        BigInteger determinant = rows[size - 1][size - 1];
        BigInteger[] x = new BigInteger[size];
        for (int i = size - 1; i >= 0; i--) {
            BigInteger sum = rows[i][size].multiply(determinant);
            for (int j = i + 1; j < size; j++) {
                sum = sum.subtract(rows[i][j].multiply(x[j]));
            }
            x[i] = sum.divide(rows[i][i]);
        }
        return RationalVector.of(x, determinant.multiply(b.denominator()));
    }

    /** Returns each term's leverage {@code w v^T A^-1 v}, where v is its difference of unit vectors. */
    public RationalVector leverages() {
        RationalVector.Builder result = RationalVector.builder();
        for (int k = 0; k < weights.length; k++) {
            RationalVector x = solve(RationalVector.builder()
                    .add(first[k], weights[k], BigInteger.ONE)
                    .add(second[k], weights[k].negate(), BigInteger.ONE)
                    .build());
            result.add(k, x.numerator(first[k]).subtract(x.numerator(second[k])), x.denominator());
        }
        return result.build();
    }

    private BigInteger[][] eliminate(RationalVector b) {
        BigInteger[][] rows = new BigInteger[size + 1][size + 1];
        for (BigInteger[] row : rows) {
            Arrays.fill(row, BigInteger.ZERO);
        }
        for (int k = 0; k < weights.length; k++) {
            int i = first[k];
            int j = second[k];
            rows[i][i] = rows[i][i].add(weights[k]);
            rows[j][j] = rows[j][j].add(weights[k]);
            rows[i][j] = rows[i][j].subtract(weights[k]);
            rows[j][i] = rows[j][i].subtract(weights[k]);
        }
        for (int i = 0; i < size; i++) {
            rows[i][size] = b.numerator(i);
        }
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < size; k++) {
            for (int i = k + 1; i < size; i++) {
                for (int j = k + 1; j <= size; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(rows[k][k])
                            .subtract(rows[i][k].multiply(rows[k][j]))
                            .divide(previous);
                }
            }
            previous = rows[k][k];
        }
        return rows;
    }
}
