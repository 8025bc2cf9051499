package dev.qpump.exact.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.Matrices;
import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.dense.Bareiss;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.ordering.MinimumDegree;
import dev.qpump.exact.internal.residues.PrimeField;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

/** The steps from digits to a proven solution, against dense elimination. */
class RecoveryProperties {
    private static final PrimeField FIELD = PrimeField.number(0);

    /** Enough for any problem here. */
    private static final int DIGITS = 80;

    private record Problem(GroundedLaplacian terms, BigInteger[] b) {
        static Problem of(Random random) {
            int weightBits = List.of(0, 3, 12, 49, 80).get(random.nextInt(5));
            GroundedLaplacian terms = Matrices.random(random, 1 + random.nextInt(14), random.nextInt(25), weightBits);
            int bits = 1 + random.nextInt(200);
            return new Problem(
                    terms.renamed(MinimumDegree.positions(terms.size, terms.first, terms.second)),
                    Stream.generate(() -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)))
                            .limit(terms.size)
                            .toArray(BigInteger[]::new));
        }

        RationalVector solution() {
            return new Bareiss(terms).solve(RationalVector.of(b, BigInteger.ONE));
        }

        EnergyProbe probe() {
            return new EnergyProbe(Lifting.of(Factorisation.of(new FillPattern(terms), FIELD), b));
        }

        List<long[]> digits(ForcingOrder order, int count) {
            EnergyProbe probe = probe();
            return Stream.generate(() -> order.ofSeeds(probe.next()))
                    .limit(count)
                    .toList();
        }
    }

    @Property(seed = "1", tries = 200)
    void halfTheDigitsGiveTheEnergy(@ForAll long seed) {
        Problem problem = Problem.of(new Random(seed));
        RationalVector x = problem.solution();
        BigFraction energy = IntStream.range(0, problem.b.length)
                .mapToObj(i -> x.get(i).multiply(problem.b[i]))
                .reduce(BigFraction.ZERO, BigFraction::add);
        int bits = Math.max(
                Fractions.numerator(energy).bitLength(),
                Fractions.denominator(energy).bitLength());
        EnergyProbe probe = problem.probe();
        for (int digit = 0; digit <= bits / (PrimeField.BITS - 1); digit++) {
            probe.next();
        }
        assertThat(probe.denominator(bits)).isEqualTo(Fractions.denominator(energy));
    }

    @Property(seed = "2", tries = 200)
    void aRecoveryFindsWhatTheGuessLacks(@ForAll long seed) {
        Problem problem = Problem.of(new Random(seed));
        ForcingOrder order = new ForcingOrder(new Equations(problem.terms));
        Recovery recovery = new Recovery(order, problem.b, FIELD, problem.digits(order, DIGITS), BigInteger.ONE);
        assertThat(recovery.succeeds()).isTrue();
        assertThat(RationalVector.of(recovery.numerators(), recovery.denominator()))
                .isEqualTo(problem.solution());
    }

    @Property(seed = "3", tries = 300)
    void tooFewDigitsNeverGiveAWrongSolution(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int count) {
        Problem problem = Problem.of(new Random(seed));
        ForcingOrder order = new ForcingOrder(new Equations(problem.terms));
        RationalVector x = problem.solution();
        Recovery recovery = new Recovery(order, problem.b, FIELD, problem.digits(order, count), x.denominator());
        boolean succeeds = recovery.succeeds();
        Statistics.collect(succeeds);
        Statistics.coverage(seen -> {
            seen.check(true).count(times -> times > 30);
            seen.check(false).count(times -> times > 30);
        });
        if (succeeds) {
            assertThat(RationalVector.of(recovery.numerators(), recovery.denominator()))
                    .isEqualTo(x);
        }
    }

    @Property(seed = "4", tries = 200)
    void aSeedThatIsOffByOneIsRejected(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = Problem.of(random);
        ForcingOrder order = new ForcingOrder(new Equations(problem.terms));
        List<long[]> digits = problem.digits(order, DIGITS);
        if (order.seeds.length > 0) {
            digits.get(0)[random.nextInt(order.seeds.length)]++;
        }
        assertThat(new Recovery(order, problem.b, FIELD, digits, BigInteger.ONE).succeeds())
                .isEqualTo(order.seeds.length == 0);
    }

    @Property(seed = "5", tries = 10)
    void aLatticeHasFewSeeds(@ForAll @IntRange(min = 3, max = 40) int side) {
        ForcingOrder order = new ForcingOrder(new Equations(Matrices.grid(side)));
        assertThat(order.seeds.length).isBetween(1, 2 * side);
        assertThat(order.sequence).hasSize(side * side - 1).doesNotHaveDuplicates();
    }

    /** Across one link of a torus the energy is a short fraction, though the potentials are long. */
    @Property(seed = "6", tries = 6)
    void anEnergyThatTellsNothingCostsOnlyMoreDigits(@ForAll @IntRange(min = 8, max = 24) int side) {
        int nodes = side * side;
        GroundedLaplacian torus = Matrices.unweighted(nodes - 1, 2 * nodes, k -> k % nodes, k -> {
            int rightNeighbour = k / side * side + (k + 1) % side;
            return k < nodes ? rightNeighbour : (k + side) % nodes;
        });
        RationalVector b = Matrices.unit(nodes - 2);
        RationalVector x = new ModularSolver(torus).solve(b);
        assertThat(x.get(nodes - 2)).isEqualTo(BigFraction.of(nodes - 1, 2 * nodes));
        assertThat(Matrices.solves(torus, x, b)).isTrue();
    }
}
