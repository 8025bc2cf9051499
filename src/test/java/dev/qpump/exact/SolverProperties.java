package dev.qpump.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.internal.dense.Bareiss;
import dev.qpump.exact.internal.dispatch.BlockSolver;
import dev.qpump.exact.internal.dispatch.Solvers;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.ordering.MinimumDegree;
import dev.qpump.exact.internal.residues.PrimeField;
import dev.qpump.exact.internal.sparse.DeterminantBound;
import dev.qpump.exact.internal.sparse.FillPattern;
import dev.qpump.exact.internal.sparse.ModularSolver;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each method against the defining identities. */
class SolverProperties {
    private static final int[] BITS = {0, 1, 3, 12, 29, 49, 53, 64, 150};

    private static int bits(Random random) {
        return BITS[random.nextInt(BITS.length)];
    }

    @Property(seed = "1", tries = 200)
    void bareissMeetsTheDefinitions(@ForAll long seed) {
        Random random = new Random(seed);
        GroundedLaplacian terms = Matrices.random(random, random.nextInt(7), random.nextInt(6), bits(random));
        Matrices.check(new Bareiss(terms), terms, Matrices.vector(random, terms.size, 70), Matrices.treeSum(terms));
    }

    @Property(seed = "2", tries = 1000)
    void wordBareissMeetsThemUpToItsOverflow(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(9);
        GroundedLaplacian terms = Matrices.random(random, size, random.nextInt(5), random.nextInt(1 + 40 / (size + 1)));
        RationalVector b = Matrices.vector(random, size, random.nextInt(66));
        Matrices.check(Solvers.of(terms), terms, b, Matrices.treeSum(terms));
    }

    @Property(seed = "3", tries = 150)
    void theModularMethodMeetsThem(@ForAll long seed) {
        Random random = new Random(seed);
        GroundedLaplacian terms = Matrices.random(random, 1 + random.nextInt(30), random.nextInt(80), bits(random));
        BigInteger determinant = new Bareiss(terms).determinant();
        assertThat(new ModularSolver(terms).determinant()).isEqualTo(determinant);
        Matrices.check(new ModularSolver(terms), terms, Matrices.vector(random, terms.size, bits(random)), determinant);
    }

    @Property(seed = "4", tries = 60)
    void theModularMethodPassesOverUnluckyPrimes(@ForAll long seed) {
        Random random = new Random(seed);
        GroundedLaplacian terms = Matrices.random(random, 1 + random.nextInt(12), random.nextInt(4), 3);
        for (int k = 0; k < terms.count(); k++) {
            terms.weights[k] = terms.weights[k].multiply(PrimeField.number(random.nextInt(5)).bigPrime);
        }
        Matrices.check(
                new ModularSolver(terms), terms, Matrices.vector(random, terms.size, 4), Matrices.treeSum(terms));
    }

    @Property(seed = "5", tries = 100)
    void blocksMeetThem(@ForAll long seed) {
        Random random = new Random(seed);
        GroundedLaplacian terms =
                Matrices.random(random, 1 + random.nextInt(45), random.nextInt(25), random.nextInt(9));
        RationalVector b = Matrices.vector(random, terms.size, 5);
        Matrices.check(new BlockSolver(terms), terms, b, new Bareiss(terms).determinant());
    }

    @Property(seed = "6", tries = 200)
    void theBoundHoldsAndIsTightForShortWeights(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = bits(random);
        GroundedLaplacian terms = Matrices.random(random, 1 + random.nextInt(20), random.nextInt(60), bits);
        long bound = DeterminantBound.bits(
                new FillPattern(terms.renamed(MinimumDegree.positions(terms.size, terms.first, terms.second))));
        long excess = bound - new Bareiss(terms).determinant().bitLength();
        assertThat(excess).isBetween(0L, bits < 40 ? 1 : Long.MAX_VALUE);
    }
}
