package dev.qpump.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Matrices for tests, and the identities that define the answers. */
public final class Matrices {
    private Matrices() {}

    /** A random tree with extra terms, which may be parallel or have equal ends, in a random numbering. */
    public static GroundedLaplacian random(Random random, int size, int extra, int weightBits) {
        int[] first = new int[size + extra];
        int[] second = new int[size + extra];
        BigInteger[] weights = new BigInteger[size + extra];
        int offset = random.nextInt(size + 1);
        for (int k = 0; k < weights.length; k++) {
            first[k] = ((k < size ? k + 1 : random.nextInt(size + 1)) + offset) % (size + 1);
            second[k] = (random.nextInt(Math.min(k, size) + 1) + offset) % (size + 1);
            weights[k] = new BigInteger(random.nextInt(weightBits + 1), random).add(BigInteger.ONE);
        }
        return new GroundedLaplacian(size, first, second, weights);
    }

    public static GroundedLaplacian unweighted(int size, int count, IntUnaryOperator first, IntUnaryOperator second) {
        BigInteger[] weights = new BigInteger[count];
        Arrays.fill(weights, BigInteger.ONE);
        return new GroundedLaplacian(
                size,
                IntStream.range(0, count).map(first).toArray(),
                IntStream.range(0, count).map(second).toArray(),
                weights);
    }

    public static GroundedLaplacian grid(int side) {
        int half = side * (side - 1);
        IntUnaryOperator from = k -> k < half ? k : (k - half) / (side - 1) * side + (k - half) % (side - 1);
        return unweighted(side * side - 1, 2 * half, from, k -> from.applyAsInt(k) + (k < half ? side : 1));
    }

    static DominantMatrix matrix(GroundedLaplacian terms) {
        return DominantMatrix.of(terms.size, terms.first, terms.second, terms.weights);
    }

    static RationalVector vector(Random random, int size, int bits) {
        RationalVector.Builder b = RationalVector.builder();
        BigInteger denominator = new BigInteger(random.nextInt(bits + 1), random).add(BigInteger.ONE);
        for (int k = random.nextInt(size + 2); k >= 0; k--) {
            BigInteger value = new BigInteger(bits, random);
            b.add(random.nextInt(size + 1), random.nextBoolean() ? value : value.negate(), denominator);
        }
        return b.build();
    }

    public static RationalVector unit(int index) {
        return RationalVector.builder().add(index, BigFraction.ONE).build();
    }

    /** Returns whether {@code A x = b} away from the ground, where x must have no entry. */
    public static boolean solves(GroundedLaplacian terms, RationalVector x, RationalVector b) {
        RationalVector.Builder product = RationalVector.builder();
        for (int k = 0; k < terms.count(); k++) {
            BigInteger drop = x.numerator(terms.first[k]).subtract(x.numerator(terms.second[k]));
            BigInteger flow = drop.multiply(terms.weights[k]);
            product.add(terms.first[k], flow, x.denominator()).add(terms.second[k], flow.negate(), x.denominator());
        }
        RationalVector residual = product.build().subtract(b);
        return x.numerator(terms.size).signum() == 0 && (residual.isZero() || residual.indexAt(0) == terms.size);
    }

    /** Checks a solver against the equations, the definition of a leverage, and a given determinant. */
    static void check(LinearSolver solver, GroundedLaplacian terms, RationalVector b, BigInteger determinant) {
        assertThat(solves(terms, solver.solve(b), b)).isTrue();
        assertThat(solver.determinant()).isEqualTo(determinant);
        RationalVector leverages = solver.leverages();
        assertThat(leverages.sum()).isEqualTo(BigFraction.of(terms.size));
        for (int k = 0; k < terms.count(); k += 1 + terms.count() / 4) {
            RationalVector v = unit(terms.first[k]).subtract(unit(terms.second[k]));
            RationalVector x = solver.solve(v);
            assertThat(solves(terms, x, v)).isTrue();
            BigFraction form = x.get(terms.first[k]).subtract(x.get(terms.second[k]));
            assertThat(Fractions.format(leverages.get(k))).isEqualTo(Fractions.format(form.multiply(terms.weights[k])));
        }
    }

    /** The matrix-tree theorem, literally: the sum over spanning trees of the product of their weights. */
    static BigInteger treeSum(GroundedLaplacian terms) {
        return treeSum(terms, 0, IntStream.rangeClosed(0, terms.size).toArray(), terms.size);
    }

    private static BigInteger treeSum(GroundedLaplacian terms, int term, int[] parts, int missing) {
        if (missing == 0 || term == terms.count()) {
            return missing == 0 ? BigInteger.ONE : BigInteger.ZERO;
        }
        BigInteger without = treeSum(terms, term + 1, parts, missing);
        int a = parts[terms.first[term]];
        int b = parts[terms.second[term]];
        if (a == b) {
            return without;
        }
        int[] merged = Arrays.stream(parts).map(part -> part == a ? b : part).toArray();
        return without.add(terms.weights[term].multiply(treeSum(terms, term + 1, merged, missing - 1)));
    }
}
