package dev.qpump.segments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Pump;
import dev.qpump.segments.RandomModels.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.fraction.BigFraction;

class MarginProperties {
    private static final int SAMPLES = 2000;

    /** No function here is steeper, so no distance changes faster. */
    private static final double STEEPEST = 40;

    private static final double ROUNDING = 1e-9;

    /** The cell in which two energy groups are lowest, and the barriers at a place in an order and the next tie. */
    private record Cell(int from, int to, List<Integer> order, int place) {
        double energyDistance(double[] energies) {
            return (Math.max(energies[from], energies[to])
                            - Arrays.stream(energies).min().orElseThrow())
                    / 2;
        }

        double barrierDistance(double[] barriers) {
            double distance = (barriers[order.get(place + 1)] - barriers[order.get(place)]) / 2;
            for (int lower = 0; lower < order.size(); lower++) {
                for (int upper = lower + 1; upper < order.size(); upper++) {
                    distance = Math.max(distance, (barriers[order.get(lower)] - barriers[order.get(upper)]) / 2);
                }
            }
            return distance;
        }
    }

    @Provide
    Arbitrary<Kind> sampledKinds() {
        return Arbitraries.of(Kind.WAVES, Kind.KEYFRAMES, Kind.CURVED, Kind.STEPS);
    }

    @Property(tries = 80, seed = "5", shrinking = ShrinkingMode.OFF)
    void theMarginAgreesWithBruteForceOverTheCells(@ForAll long seed, @ForAll("sampledKinds") Kind kind) {
        Model model = new RandomModels(seed).of(kind);
        Pump pump = Pump.of(model.itinerary());
        Assume.that(CoverProperties.isStable(pump));
        List<Cell> cells = carryingCells(model.network());
        Margin margin = Margin.of(model, pump.verdict());
        assertThat(margin.isTight()).isTrue();
        assertThat(margin.lowerBound().isEmpty()).isEqualTo(cells.isEmpty());
        if (!cells.isEmpty()) {
            double sampled = kind == Kind.STEPS ? overJumps(model, cells) : overSamples(model, cells);
            double least = sampled - (kind == Kind.STEPS ? ROUNDING : STEEPEST / SAMPLES / 2);
            assertThat(margin.lowerBound().orElseThrow().doubleValue()).isBetween(0.95 * least, sampled + ROUNDING);
            assertThat(margin.upperBound().orElseThrow().doubleValue()).isGreaterThan(least);
        }
    }

    private static List<Cell> carryingCells(Network network) {
        List<Cell> cells = new ArrayList<>();
        for (List<Integer> order : Orders.of(network.barrierGroups().count())) {
            for (int place = 0; place + 1 < order.size(); place++) {
                List<Integer> exchanged = new ArrayList<>(order);
                Collections.swap(exchanged, place, place + 1);
                for (int to = 1; to < network.energyGroups().count() && order.get(place) < order.get(place + 1); to++) {
                    for (int from = 0; from < to; from++) {
                        if (!Orders.flow(network, order, from, to).equals(Orders.flow(network, exchanged, from, to))) {
                            cells.add(new Cell(from, to, order, place));
                        }
                    }
                }
            }
        }
        return cells;
    }

    private static double[] at(List<TimeFunction> functions, double time) {
        return functions.stream().mapToDouble(f -> f.approximateAt(time)).toArray();
    }

    private static double overSamples(Model model, List<Cell> cells) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < SAMPLES; k++) {
            double[] energies = at(model.energies(), (double) k / SAMPLES);
            double[] barriers = at(model.barriers(), (double) k / SAMPLES);
            for (Cell cell : cells) {
                least = Math.min(least, Math.max(cell.energyDistance(energies), cell.barrierDistance(barriers)));
            }
        }
        return least;
    }

    private static double overJumps(Model model, List<Cell> cells) {
        double least = Double.POSITIVE_INFINITY;
        for (int piece = 0; piece < RandomModels.PIECES; piece++) {
            double earlier = (piece + 0.5) / RandomModels.PIECES;
            double later = (piece + 1.5) / RandomModels.PIECES % 1;
            double[] before = heights(at(model.energies(), earlier));
            double[] after = heights(at(model.energies(), later));
            double[] either = IntStream.range(0, before.length)
                    .mapToDouble(group -> Math.min(before[group], after[group]))
                    .toArray();
            double[] barriers = at(model.barriers(), later);
            List<Integer> orderBefore = ascending(at(model.barriers(), earlier));
            for (Cell cell : cells) {
                least = Math.min(least, Math.max(cell.energyDistance(either), cell.barrierDistance(barriers)));
                if (cell.energyDistance(before) < least
                        && !Orders.flow(model.network(), orderBefore, cell.from, cell.to)
                                .equals(Orders.flow(model.network(), ascending(barriers), cell.from, cell.to))) {
                    least = cell.energyDistance(before);
                }
            }
        }
        return least;
    }

    private static double[] heights(double[] energies) {
        double lowest = Arrays.stream(energies).min().orElseThrow();
        return Arrays.stream(energies).map(energy -> energy - lowest).toArray();
    }

    private static List<Integer> ascending(double[] barriers) {
        return IntStream.range(0, barriers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> barriers[group]))
                .toList();
    }

    @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
    void aPerturbationBelowTheMarginChangesNothing(@ForAll long seed, @ForAll Kind kind) {
        Model model = new RandomModels(seed).of(kind);
        Pump pump = Pump.of(model.itinerary());
        Assume.that(CoverProperties.isStable(pump));
        Margin margin = Margin.of(model, pump.verdict());
        assertThat(margin.isTight()).isTrue();
        BigFraction size = Fractions.of(margin.lowerBound().orElse(BigDecimal.TEN));
        assertThat(size.signum()).isPositive();
        Random random = new Random(seed);
        Model changed = Model.of(
                "",
                model.network(),
                perturbed(model.energies(), size, random),
                perturbed(model.barriers(), size, random));
        Pump after = Pump.of(changed.itinerary());
        assertThat(CoverProperties.isStable(after)).isTrue();
        assertThat(after.current().values()).isEqualTo(pump.current().values());
    }

    /** Each function goes nearly as far up or down as it may, and changes sides during the period. */
    private static List<TimeFunction> perturbed(List<TimeFunction> functions, BigFraction size, Random random) {
        return functions.stream()
                .map(function -> function.add(TimeFunction.keyframes(Stream.generate(() ->
                                BigFraction.of((random.nextBoolean() ? 1 : -1) * (990 + random.nextInt(10)), 1000))
                        .limit(3)
                        .map(share -> TimeFunction.of(share.multiply(size)))
                        .toList())))
                .toList();
    }
}
