package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.Winding;
import dev.qpump.explore.Generators;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.NodeTreeDistribution;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.testing.Literal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** Stepped protocols, full of ties, against the statements of proofs/jumps.md. */
@StatisticsReport(onFailureOnly = true)
class JumpProperties {
    private static final int STEPS = 4;

    /** Enough random perturbations to find the one order, among those of a few tied groups, that changes a flow. */
    private static final int PERTURBATIONS = 60;

    /** The value of each group on each step. */
    record Stepped(Network network, List<List<Integer>> energies, List<List<Integer>> barriers) {
        Model model(Function<List<Integer>, TimeFunction> function) {
            return Protocols.drive(
                    network,
                    group -> function.apply(energies.get(group)),
                    group -> function.apply(barriers.get(group)));
        }

        /** The sum over the steps of the mean tree current, under each step's own barriers. */
        Current literalCurrent() {
            Current sum = Current.zero(network);
            int count = energies.get(0).size();
            for (int step = 0; step < count; step++) {
                sum = sum.add(Literal.flow(
                        network, on(barriers, step), lowestNodes((step + count - 1) % count), lowestNodes(step)));
            }
            return sum;
        }

        private int[] lowestNodes(int step) {
            int[] values = on(energies, step);
            int least = Arrays.stream(values).min().orElseThrow();
            return network.energyGroups()
                    .members(IntStream.range(0, values.length)
                            .filter(group -> values[group] == least)
                            .boxed()
                            .toList());
        }

        private static int[] on(List<List<Integer>> functions, int step) {
            return functions.stream().mapToInt(values -> values.get(step)).toArray();
        }

        /** Cuts each step in three, and moves each third by much less than the values differ. */
        Stepped perturbed(Random random) {
            UnaryOperator<List<Integer>> perturb = values -> IntStream.range(0, 3 * STEPS)
                    .mapToObj(third -> 1000 * values.get(third / 3) + random.nextInt(100))
                    .toList();
            return new Stepped(
                    network,
                    energies.stream().map(perturb).toList(),
                    barriers.stream().map(perturb).toList());
        }
    }

    @Provide
    Arbitrary<Stepped> protocols() {
        Arbitrary<List<Integer>> functions = Arbitraries.of(0, 1, 2, 3).list().ofSize(STEPS);
        return Generators.networks(4, 5)
                .filter(network -> network.energyGroups().count() > 1
                        && network.barrierGroups().count() > 1)
                .flatMap(network -> Combinators.combine(
                                functions
                                        .list()
                                        .uniqueElements()
                                        .ofSize(network.energyGroups().count()),
                                functions
                                        .list()
                                        .uniqueElements()
                                        .ofSize(network.barrierGroups().count()))
                        .as((energies, barriers) -> new Stepped(network, energies, barriers)));
    }

    private static TimeFunction steps(List<Integer> values) {
        return TimeFunction.steps(values.stream()
                .map(value -> TimeFunction.of(BigFraction.of(value)))
                .toList());
    }

    @Property(seed = "21", tries = 200)
    void aJumpIsOneTransferUnderTheBarriersAfterIt(@ForAll("protocols") Stepped stepped) {
        Itinerary itinerary = stepped.model(JumpProperties::steps).itinerary();
        Pump pump = Pump.of(itinerary);
        assertThat(pump.current())
                .isEqualTo(stepped.literalCurrent())
                .isEqualTo(NodeTreeDistribution.of(itinerary).current());
        if (pump.verdict() != Verdict.FRAGILE) {
            assertThat(Winding.of(itinerary).current()).isEqualTo(pump.current());
        }
        Statistics.collect(pump.verdict());
        Statistics.coverage(coverage -> List.of(Verdict.GOOD, Verdict.ROBUST, Verdict.FRAGILE)
                .forEach(verdict -> coverage.check(verdict).count(count -> count > 5)));
    }

    @Property(seed = "22", tries = 80)
    void aProtocolIsFragileExactlyIfAPerturbationChangesItsCurrent(@ForAll("protocols") Stepped stepped) {
        Pump pump = Pump.of(stepped.model(JumpProperties::steps).itinerary());
        Random random = new Random(0);
        boolean changes = IntStream.range(0, PERTURBATIONS)
                .anyMatch(k -> !stepped.perturbed(random).literalCurrent().equals(pump.current()));
        assertThat(pump.verdict() == Verdict.FRAGILE).isEqualTo(changes);
    }

    @Property(seed = "23", tries = 30)
    void movingTheJumpsToIrrationalTimesChangesNothing(@ForAll("protocols") Stepped stepped) {
        Pump plain = Pump.of(stepped.model(JumpProperties::steps).itinerary());
        Pump moved = Pump.of(stepped.model(JumpProperties::byQuadrant).itinerary());
        assertThat(moved.verdict()).isEqualTo(plain.verdict());
        assertThat(moved.current()).isEqualTo(plain.current());
    }

    /** Takes the steps in turn as a shifted circle passes through the four quadrants. */
    private static TimeFunction byQuadrant(List<Integer> values) {
        String x = "sign(cos(2*pi*t) - 0.3)";
        String y = "sign(sin(2*pi*t + 0.2) + 0.1)";
        return TimeFunction.parse(
                ("(%d*(1 + X)*(1 + Y) + %d*(1 - X)*(1 + Y) + %d*(1 - X)*(1 - Y) + %d*(1 + X)*(1 - Y))/4")
                        .formatted(values.toArray())
                        .replace("X", x)
                        .replace("Y", y));
    }
}
