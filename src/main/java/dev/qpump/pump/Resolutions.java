package dev.qpump.pump;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.internal.Numbering;
import dev.qpump.internal.Odometer;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The averaging formula (Q-averaging). A resolution picks one node in each energy group, and one minimal tree for each
 * barrier order, that a transfer meets; one choice holds for every visit. The pumped current is the mean of their
 * integer reference currents. Nothing here solves for a flow.
 */
public final class Resolutions implements Iterable<Resolution> {
    /** The limit on the trees and sums that a distribution visits, times the number of nodes. */
    public static final long MAX_WORK = 30_000_000;

    /** However few the nodes, a tree or a sum counts as if there were this many. */
    private static final int LEAST_STEP_COST = 30;

    /** A message gives a longer count by its length. */
    private static final int SHOWN_DIGITS = 40;

    /** The population passes between two of the groups met, under one of the orders met. */
    private record Leg(int fromGroup, int toGroup) {}

    private final Network network;
    private final Numbering<Integer> groups = new Numbering<>();
    private final Numbering<BarrierOrder> orders = new Numbering<>();
    private final List<List<Leg>> legsByOrder = new ArrayList<>();
    private final List<MinimalTrees> trees = new ArrayList<>();

    private Resolutions(Network network) {
        this.network = network;
    }

    /**
     * Returns the resolutions of an itinerary.
     *
     * @throws BadInputException unless it is good
     */
    public static Resolutions of(Itinerary itinerary) {
        Verdict verdict = Assessment.of(itinerary).verdict();
        if (verdict != Verdict.GOOD) {
            throw new BadInputException("the protocol is " + verdict + ", and only a good one has resolutions");
        }
        Resolutions resolutions = new Resolutions(itinerary.network());
        resolutions.addLegs(Move.of(itinerary));
        return resolutions;
    }

    /** While several groups are lowest a good protocol keeps its order, so such moves join into one leg. */
    private void addLegs(List<Move> moves) {
        // The period starts on the last group that holds the population alone.
        int at = -1;
        for (Move move : moves) {
            at = move.toGroups().size() == 1 ? move.toGroups().get(0) : at;
        }
        for (Move move : moves) {
            if (move.toGroups().size() == 1 && move.toGroups().get(0) != at) {
                int order = orders.add(move.order());
                if (order == trees.size()) {
                    trees.add(MinimalTrees.of(move.order()));
                    legsByOrder.add(new ArrayList<>());
                }
                legsByOrder
                        .get(order)
                        .add(new Leg(groups.add(at), groups.add(move.toGroups().get(0))));
                at = move.toGroups().get(0);
            }
        }
    }

    /** Returns the energy groups met, in order of time. */
    public List<Integer> energyGroups() {
        return groups.values();
    }

    /** Returns the barrier orders met, in order of time. */
    public List<BarrierOrder> orders() {
        return orders.values();
    }

    /** Returns the number of resolutions. */
    public BigInteger count() {
        BigInteger count = trees.stream().map(MinimalTrees::count).reduce(BigInteger.ONE, BigInteger::multiply);
        for (int group : groups.values()) {
            count = count.multiply(BigInteger.valueOf(network.energyGroups().size(group)));
        }
        return count;
    }

    private Iterator<List<Integer>> nodeChoices() {
        return new Odometer<>(groups.values().stream()
                .map(group -> Arrays.stream(network.energyGroups().members(group))
                        .boxed()
                        .toList())
                .toList());
    }

    private BigFraction share(List<Integer> nodes) {
        return nodes.stream()
                .map(node -> Population.onGroup(network, network.energyGroups().of(node))
                        .share(node))
                .reduce(BigFraction.ONE, BigFraction::multiply);
    }

    private Current walk(int order, List<Integer> nodes, SpanningTree tree) {
        return legsByOrder.get(order).stream()
                .map(leg -> tree.path(nodes.get(leg.fromGroup), nodes.get(leg.toGroup)))
                .reduce(Current.zero(network), Current::add);
    }

    /** Lists the resolutions lazily, in memory that does not depend on their number. */
    @Override
    public Iterator<Resolution> iterator() {
        BigFraction treeWeight =
                trees.stream().map(MinimalTrees::totalWeight).reduce(BigFraction.ONE, BigFraction::multiply);
        Iterator<List<Integer>> nodeChoices = nodeChoices();
        return new Iterator<>() {
            private List<Integer> nodes = nodeChoices.next();
            private Iterator<List<SpanningTree>> treeChoices = new Odometer<>(trees);

            @Override
            public boolean hasNext() {
                return treeChoices.hasNext() || nodeChoices.hasNext();
            }

            @Override
            public Resolution next() {
                if (!treeChoices.hasNext()) {
                    nodes = nodeChoices.next();
                    treeChoices = new Odometer<>(trees);
                }
                List<SpanningTree> chosen = treeChoices.next();
                BigFraction share = share(nodes).divide(treeWeight);
                Current current = Current.zero(network);
                for (int order = 0; order < chosen.size(); order++) {
                    share = share.multiply(chosen.get(order).weight());
                    current = current.add(walk(order, nodes, chosen.get(order)));
                }
                return new Resolution(nodes, chosen, share, current);
            }
        };
    }

    /**
     * Returns the share of each reference current, the largest first. Given the nodes, the orders contribute
     * independently, so their distributions are convolved and the resolutions are never listed.
     *
     * @throws LimitException if that is still too much work
     */
    public Map<Current, BigFraction> distribution() {
        Budget budget = new Budget();
        Map<Current, BigFraction> total = new LinkedHashMap<>();
        for (Iterator<List<Integer>> choices = nodeChoices(); choices.hasNext(); ) {
            List<Integer> nodes = choices.next();
            Map<Current, BigFraction> sums = Map.of(Current.zero(network), share(nodes));
            for (int order = 0; order < trees.size(); order++) {
                sums = convolve(sums, walks(order, nodes, budget), budget);
            }
            sums.forEach((current, share) -> total.merge(current, share, BigFraction::add));
        }
        Map<Current, BigFraction> sorted = new LinkedHashMap<>();
        total.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }

    private Map<Current, BigFraction> walks(int order, List<Integer> nodes, Budget budget) {
        int[] ends = legsByOrder.get(order).stream()
                .flatMapToInt(leg -> Arrays.stream(new int[] {nodes.get(leg.fromGroup), nodes.get(leg.toGroup)}))
                .toArray();
        Iterable<SpanningTree> varying = trees.get(order).varyingBetween(ends);
        varying.forEach(tree -> budget.spend(legsByOrder.get(order).size()));
        Map<Current, BigFraction> weights = new LinkedHashMap<>();
        varying.forEach(tree -> weights.merge(walk(order, nodes, tree), tree.weight(), BigFraction::add));
        BigFraction sum = weights.values().stream().reduce(BigFraction.ZERO, BigFraction::add);
        weights.replaceAll((current, weight) -> weight.divide(sum));
        return weights;
    }

    private static Map<Current, BigFraction> convolve(
            Map<Current, BigFraction> a, Map<Current, BigFraction> b, Budget budget) {
        budget.spend((long) a.size() * b.size());
        Map<Current, BigFraction> sums = new LinkedHashMap<>();
        a.forEach((x, p) -> b.forEach((y, q) -> sums.merge(x.add(y), p.multiply(q), BigFraction::add)));
        return sums;
    }

    /** Returns the mean of a {@link #distribution()}: the pumped current. */
    public Current mean(Map<Current, BigFraction> distribution) {
        return distribution.entrySet().stream()
                .map(entry -> entry.getKey().multiply(entry.getValue()))
                .reduce(Current.zero(network), Current::add);
    }

    private final class Budget {
        private final long allowed = MAX_WORK / Math.max(network.nodeCount(), LEAST_STEP_COST);
        private long spent;

        void spend(long steps) {
            spent += steps;
            if (spent > allowed) {
                String count = count().toString();
                throw new LimitException("the distribution over "
                        + (count.length() > SHOWN_DIGITS ? "a " + count.length() + "-digit number of" : count)
                        + " resolutions needs more than the limit of " + allowed + " trees and sums for this network");
            }
        }
    }
}
