package dev.qpump.certificate.internal.potentials;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the potentials of a flow by adding up the drops along links. They fit all the links if the flow is right. */
public final class Potentials {
    private record Step(int toPart, BigInteger rise) {}

    private record Reached(int part, BigInteger height) {}

    private Potentials() {}

    /** Returns the potentials of the parts, for each level of the order that carries some of the flow. */
    public static SortedMap<Integer, RationalVector> byLevel(BarrierOrder order, Current flow) {
        SortedMap<Integer, RationalVector> potentials = new TreeMap<>();
        Network network = order.network();
        LinkLevels levels = order.linkLevels();
        DisjointSets parts = new DisjointSets(network.nodeCount());
        for (int level = 0; level < levels.levelCount(); level++) {
            int start = levels.start(level);
            int[] links = new int[levels.start(level + 1) - start];
            Arrays.setAll(links, k -> levels.link(start + k));
            if (Arrays.stream(links)
                    .anyMatch(link -> flow.values().numerator(link).signum() != 0)) {
                potentials.put(level, along(links, parts::find, flow));
            }
            for (int link : links) {
                parts.union(network.from(link), network.to(link));
            }
        }
        return potentials;
    }

    /** Returns the potentials of the parts that some links join, by the numbers that {@code partOf} gives them. */
    public static RationalVector along(int[] links, IntUnaryOperator partOf, Current flow) {
        Network network = flow.network();
        BigInteger scale = Arrays.stream(links)
                .mapToObj(link -> Fractions.numerator(network.linkWeight(link)))
                .reduce(BigInteger.ONE, Fractions::lcm);
        Map<Integer, List<Step>> steps = new LinkedHashMap<>();
        for (int link : links) {
            BigFraction weight = network.linkWeight(link);
            BigInteger drop = flow.values()
                    .numerator(link)
                    .multiply(Fractions.denominator(weight))
                    .multiply(scale.divide(Fractions.numerator(weight)));
            int from = partOf.applyAsInt(network.from(link));
            int to = partOf.applyAsInt(network.to(link));
            steps.computeIfAbsent(from, part -> new ArrayList<>()).add(new Step(to, drop.negate()));
            steps.computeIfAbsent(to, part -> new ArrayList<>()).add(new Step(from, drop));
        }
        RationalVector.Builder potentials = RationalVector.builder();
        BigInteger denominator = scale.multiply(flow.values().denominator());
        heights(steps).forEach((part, height) -> potentials.add(part, height, denominator));
        return potentials.build();
    }

    /** Adds up the rises breadth first. Of the parts that are connected, the first is at height 0. */
    private static Map<Integer, BigInteger> heights(Map<Integer, List<Step>> steps) {
        Map<Integer, BigInteger> heights = new HashMap<>();
        Deque<Reached> pending = new ArrayDeque<>();
        for (int start : steps.keySet()) {
            pending.add(new Reached(start, BigInteger.ZERO));
            while (!pending.isEmpty()) {
                Reached reached = pending.remove();
                if (heights.putIfAbsent(reached.part, reached.height) == null) {
                    for (Step step : steps.getOrDefault(reached.part, List.of())) {
                        pending.add(new Reached(step.toPart, reached.height.add(step.rise)));
                    }
                }
            }
        }
        return heights;
    }
}
