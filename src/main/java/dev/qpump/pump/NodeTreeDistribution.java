package dev.qpump.pump;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The paper's distribution gamma in the limit: how much population each node gains while each tree carries the current,
 * equation (J-1-segment-limit-rational-2). It lists the trees and solves nothing, so its {@link #current()} is the
 * paper's literal sum, and independent of the solver.
 */
public final class NodeTreeDistribution {
    /** The limit on the trees listed over all moves, times the number of nodes. */
    public static final long MAX_ENTRIES = 3_000_000;

    private final Network network;
    private final Map<SpanningTree, RationalVector> gains;

    private NodeTreeDistribution(Network network, Map<SpanningTree, RationalVector> gains) {
        this.network = network;
        this.gains = Collections.unmodifiableMap(gains);
    }

    /**
     * Returns the distribution of an itinerary. Where a tie does not matter, the current does not depend on how the
     * population is divided between the two sides of the event; the division here is that of {@link Move#of}.
     *
     * @throws BadInputException if the itinerary has no exact current
     * @throws LimitException if there are too many trees to list
     */
    public static NodeTreeDistribution of(Itinerary itinerary) {
        Verdict verdict = Assessment.of(itinerary).verdict();
        if (!verdict.hasCurrent()) {
            throw new BadInputException("the protocol is " + verdict + ", so it has no limiting distribution");
        }
        List<Move> moves = Move.of(itinerary);
        requireListable(moves, itinerary.network());
        Map<SpanningTree, RationalVector> gains = new LinkedHashMap<>();
        for (Move move : moves) {
            List<SpanningTree> trees = new ArrayList<>();
            MinimalTrees.of(move.order()).forEach(trees::add);
            BigFraction total = trees.stream().map(SpanningTree::weight).reduce(BigFraction.ZERO, BigFraction::add);
            RationalVector gain = move.to().shares().subtract(move.from().shares());
            for (SpanningTree tree : trees) {
                gains.merge(tree, gain.multiply(tree.weight().divide(total)), RationalVector::add);
            }
        }
        gains.values().removeIf(RationalVector::isZero);
        return new NodeTreeDistribution(itinerary.network(), gains);
    }

    private static void requireListable(List<Move> moves, Network network) {
        BigInteger allowed = BigInteger.valueOf(MAX_ENTRIES / network.nodeCount());
        BigInteger trees = BigInteger.ZERO;
        for (Move move : moves) {
            trees = trees.add(MinimalTrees.of(move.order()).count());
            if (trees.compareTo(allowed) > 0) {
                throw new LimitException("the transfers use more minimal trees than the limit of " + allowed
                        + " that can be listed for " + network.nodeCount() + " nodes");
            }
        }
    }

    /** Returns the gains, indexed by node, of each tree that has any. */
    public Map<SpanningTree, RationalVector> gains() {
        return gains;
    }

    /** Returns one entry of the distribution. */
    public BigFraction gain(int node, SpanningTree tree) {
        return gains.getOrDefault(tree, RationalVector.ZERO).get(node);
    }

    /** Returns the sum of the tree currents that bring about these gains: the pumped current. */
    public Current current() {
        return gains.entrySet().stream()
                .map(entry -> entry.getKey().current(entry.getValue()))
                .reduce(Current.zero(network), Current::add);
    }
}
