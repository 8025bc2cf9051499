package dev.qpump.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.qpump.exact.internal.dispatch.Solvers;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.ordering.MinimumDegree;
import dev.qpump.exact.internal.sparse.FillPattern;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class DominantMatrixTest {
    @Test
    void aCompleteGraphHasCayleysCount() {
        int n = 300;
        GroundedLaplacian terms = Matrices.unweighted(n - 1, n * n, k -> k / n, k -> Math.max(k / n, k % n));
        assertThat(Matrices.matrix(terms).determinant())
                .isEqualTo(BigInteger.valueOf(n).pow(n - 2));
        assertThat(Matrices.matrix(terms).solve(Matrices.unit(0)).get(0)).isEqualTo(BigFraction.of(2, n));
    }

    @Test
    void aLongRingHasShortAnswers() {
        int n = 200_000;
        DominantMatrix ring = Matrices.matrix(Matrices.unweighted(n - 1, n, k -> k, k -> (k + 1) % n));
        assertThat(ring.solve(Matrices.unit(6)).get(6)).isEqualTo(BigFraction.of(7L * (n - 7), n));
        assertThat(ring.determinant()).isEqualTo(n);
        assertThat(ring.leverages().get(17)).isEqualTo(BigFraction.of(n - 1, n));
    }

    @Test
    void aChainOfTrianglesIsTheProductOfItsBlocks() {
        int n = 30_000;
        DominantMatrix chain = Matrices.matrix(
                Matrices.unweighted(2 * n, 3 * n, k -> k / 3 * 2 + k % 3, k -> k / 3 * 2 + (k + 1) % 3));
        assertThat(chain.determinant()).isEqualTo(BigInteger.valueOf(3).pow(n));
        assertThat(chain.solve(Matrices.unit(0)).get(0)).isEqualTo(BigFraction.of(2 * n, 3));
        assertThat(chain.leverages().get(100)).isEqualTo(BigFraction.of(2, 3));
    }

    @Test
    void aWheelHasALucasNumberOfTrees() {
        int n = 500;
        GroundedLaplacian wheel = Matrices.unweighted(n, 2 * n, k -> 1 + k % n, k -> k < n ? 0 : 1 + (k + 1) % n);
        BigInteger[] lucas = {BigInteger.TWO, BigInteger.ONE};
        for (int k = 0; k < 2 * n; k++) {
            lucas = new BigInteger[] {lucas[1], lucas[0].add(lucas[1])};
        }
        Matrices.check(Solvers.of(wheel), wheel, Matrices.unit(3), lucas[0].subtract(BigInteger.TWO));
    }

    @Test
    void theOrderKeepsAGridSparse() {
        GroundedLaplacian grid = Matrices.grid(60);
        assertThat(new FillPattern(grid.renamed(MinimumDegree.positions(grid.size, grid.first, grid.second)))
                        .rows
                        .length)
                .isLessThan(70_000);
    }

    @Test
    void threadsShareAMatrixWithADenseCore() {
        GroundedLaplacian terms = Matrices.random(new Random(1), 400, 1600, 2);
        DominantMatrix shared = Matrices.matrix(terms);
        BigInteger determinant = Matrices.matrix(terms).determinant();
        IntStream.range(0, 4).parallel().forEach(index -> {
            RationalVector x = shared.solve(Matrices.unit(index));
            assertThat(Matrices.solves(terms, x, Matrices.unit(index))).isTrue();
            assertThat(shared.determinant()).isEqualTo(determinant);
            assertThat(determinant.mod(x.denominator())).isZero();
        });
    }

    @Test
    void theCheckOfTheseTestsRejectsAWrongSolution() {
        GroundedLaplacian grid = Matrices.grid(3);
        RationalVector x = Matrices.matrix(grid).solve(Matrices.unit(0));
        assertThat(Matrices.solves(grid, x, Matrices.unit(0))).isTrue();
        assertThat(Matrices.solves(grid, x.add(Matrices.unit(4)), Matrices.unit(0)))
                .isFalse();
    }

    @Test
    void singularMatricesAndBadWeightsAreRefused() {
        for (int size : new int[] {1, 3, 16, 40}) {
            GroundedLaplacian ungrounded = Matrices.unweighted(size, 4 * size, k -> k % size, k -> (k + 1) % size);
            assertThatIllegalArgumentException().isThrownBy(() -> Matrices.matrix(ungrounded));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> DominantMatrix.of(1, new int[] {0}, new int[] {1}, new BigInteger[] {BigInteger.ZERO}));
    }
}
