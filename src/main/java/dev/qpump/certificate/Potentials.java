package dev.qpump.certificate;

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
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the potentials of a flow by adding up the drops along the links of each level. */
final class Potentials {
    private record Step(int toPart, BigInteger rise) {}

    private Potentials() {}

    static SortedMap<Integer, RationalVector> of(BarrierOrder order, Current flow) {
        Network network = flow.network();
        LinkLevels levels = order.linkLevels();
        DisjointSets parts = new DisjointSets(network.nodeCount());
        SortedMap<Integer, RationalVector> potentials = new TreeMap<>();
        for (int level = 0; level < levels.levelCount(); level++) {
            List<Integer> links = IntStream.range(levels.start(level), levels.start(level + 1))
                    .mapToObj(levels::link)
                    .toList();
            if (links.stream().anyMatch(link -> flow.values().numerator(link).signum() != 0)) {
                potentials.put(level, ofLevel(links, parts, flow));
            }
            links.forEach(link -> parts.union(network.from(link), network.to(link)));
        }
        return potentials;
    }

    private static RationalVector ofLevel(List<Integer> links, DisjointSets parts, Current flow) {
        Network network = flow.network();
        BigInteger scale = links.stream()
                .map(link -> Fractions.numerator(network.linkWeight(link)))
                .reduce(BigInteger.ONE, Fractions::lcm);
        Map<Integer, List<Step>> steps = new LinkedHashMap<>();
        for (int link : links) {
            BigFraction weight = network.linkWeight(link);
            BigInteger drop = flow.values()
                    .numerator(link)
                    .multiply(Fractions.denominator(weight))
                    .multiply(scale.divide(Fractions.numerator(weight)));
            int from = parts.find(network.from(link));
            int to = parts.find(network.to(link));
            steps.computeIfAbsent(from, part -> new ArrayList<>()).add(new Step(to, drop.negate()));
            steps.computeIfAbsent(to, part -> new ArrayList<>()).add(new Step(from, drop));
        }
        Map<Integer, BigInteger> heights = new HashMap<>();
        Deque<Step> pending = new ArrayDeque<>();
        for (int start : steps.keySet()) {
            pending.add(new Step(start, BigInteger.ZERO));
            while (!pending.isEmpty()) {
                Step reached = pending.remove();
                if (heights.putIfAbsent(reached.toPart, reached.rise) == null) {
                    steps.getOrDefault(reached.toPart, List.of())
                            .forEach(step -> pending.add(new Step(step.toPart, reached.rise.add(step.rise))));
                }
            }
        }
        RationalVector.Builder potentials = RationalVector.builder();
        BigInteger denominator = scale.multiply(flow.values().denominator());
        heights.forEach((part, height) -> potentials.add(part, height, denominator));
        return potentials.build();
    }
}
