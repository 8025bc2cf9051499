package dev.qpump.protocol;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.Verdict;
import dev.qpump.testing.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The verdict and the current straight from their definitions, trying every order of every tie. It works in doubles,
 * on protocols so coarse that values closer than a tolerance are equal.
 */
final class Definition {
    private static final double TOLERANCE = 1e-11;

    private final Network network;
    private final List<DoubleUnaryOperator> energies;
    private final List<DoubleUnaryOperator> barriers;
    private Verdict verdict = Verdict.GOOD;
    private Current current;

    /** Takes each group's function, and times from 0 that include every crossing and every keyframe. */
    Definition(
            Network network, List<DoubleUnaryOperator> energies, List<DoubleUnaryOperator> barriers, double[] times) {
        this.network = network;
        this.energies = energies;
        this.barriers = barriers;
        current = Current.zero(network);
        for (int k = 0; k < times.length; k++) {
            double previous = k == 0 ? (times[times.length - 1] + 1) / 2 : (times[k - 1] + times[k]) / 2;
            double next = (times[k] + (k + 1 < times.length ? times[k + 1] : 1)) / 2;
            examine(times[k], previous, next);
        }
    }

    Verdict verdict() {
        return verdict;
    }

    Current current() {
        return current;
    }

    private static int[] ranks(List<DoubleUnaryOperator> functions, double time) {
        double[] values = functions.stream()
                .mapToDouble(function -> function.applyAsDouble(time))
                .toArray();
        return Arrays.stream(values)
                .mapToInt(value -> (int) Arrays.stream(values)
                        .filter(other -> other < value - TOLERANCE)
                        .count())
                .toArray();
    }

    private void examine(double time, double previous, double next) {
        int[] energyRanks = ranks(energies, time);
        int[] lowest = IntStream.range(0, energyRanks.length)
                .filter(group -> energyRanks[group] == 0)
                .toArray();
        int[] heights = ranks(barriers, time);
        if (lowest.length > 1 && Arrays.stream(heights).distinct().count() < heights.length) {
            boolean matters = dependsOnOrder(
                    classes(lowest, IntStream.range(0, energyRanks.length).toArray()),
                    heights,
                    IntStream.range(0, heights.length).toArray());
            worsen(matters ? Verdict.FRAGILE : Verdict.ROBUST);
        }
        for (double side : new double[] {previous, next}) {
            List<int[]> classes = classes(lowest, ranks(energies, side));
            if (classes.size() > 1) {
                if (dependsOnOrder(classes, heights, ranks(barriers, side))) {
                    worsen(Verdict.UNQUANTIZED);
                }
                Current half = Literal.flow(network, ranks(barriers, side), classes.get(0), nodes(lowest));
                current = side == previous ? current.add(half) : current.subtract(half);
            }
        }
    }

    private void worsen(Verdict found) {
        verdict = found.compareTo(verdict) > 0 ? found : verdict;
    }

    private int[] nodes(int[] groups) {
        return network.energyGroups().members(Arrays.stream(groups).boxed().toList());
    }

    /** Returns the nodes of the groups with equal labels, by ascending label. */
    private List<int[]> classes(int[] groups, int[] labels) {
        List<int[]> classes = new ArrayList<>();
        Arrays.stream(groups)
                .map(group -> labels[group])
                .distinct()
                .sorted()
                .forEach(label -> classes.add(nodes(Arrays.stream(groups)
                        .filter(group -> labels[group] == label)
                        .toArray())));
        return classes;
    }

    /** Breaks the ties among the heights in every way that keeps groups with equal labels together. */
    private boolean dependsOnOrder(List<int[]> energyClasses, int[] heights, int[] labels) {
        List<List<Integer>> orders = Literal.permutations(heights.length).stream()
                .map(order -> IntStream.range(0, heights.length)
                        .mapToObj(group -> heights[group] * heights.length + order[labels[group]])
                        .toList())
                .map(Definition::normalised)
                .distinct()
                .toList();
        for (int[] from : energyClasses) {
            for (int[] to : energyClasses.subList(energyClasses.indexOf(from) + 1, energyClasses.size())) {
                if (orders.stream()
                                .map(order -> Literal.flow(
                                        network, order.stream().mapToInt(h -> h).toArray(), from, to))
                                .distinct()
                                .count()
                        > 1) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Integer> normalised(List<Integer> heights) {
        return heights.stream()
                .map(height ->
                        (int) heights.stream().filter(other -> other < height).count())
                .toList();
    }
}
