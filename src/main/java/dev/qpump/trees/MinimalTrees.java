package dev.qpump.trees;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.internal.flow.Circuit;
import dev.qpump.trees.internal.flow.KirchhoffFlow;
import dev.qpump.trees.internal.kruskal.Merges;
import dev.qpump.trees.internal.kruskal.StrictKruskal;
import dev.qpump.trees.internal.listing.TreeListing;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The spanning trees of least total barrier, which carry all of the current at low temperature. Each is one choice of a
 * spanning tree in every reduced derived subgraph, so nothing here lists them except the iterator. Thread-safe.
 */
public final class MinimalTrees implements Iterable<SpanningTree> {
    private final Merges merges;
    private final Map<Integer, Circuit> circuits = new ConcurrentHashMap<>();

    private MinimalTrees(Merges merges) {
        this.merges = merges;
    }

    /** Returns the minimal trees of a barrier order, in almost linear time. Groups that tie count as one. */
    public static MinimalTrees of(BarrierOrder order) {
        return new MinimalTrees(new Merges(order.network(), order.backbone(), order.contenders(), false));
    }

    /** Returns all spanning trees of a network. */
    public static MinimalTrees all(Network network) {
        return of(BarrierOrder.allTied(network));
    }

    /**
     * Returns {@link #flow(RationalVector)} for a strict order of the numbered groups, from lowest to highest. Without
     * degenerate barriers there is one minimal tree, and nothing else is built, which pays over many orders.
     *
     * @throws BadInputException unless every group is given once
     */
    public static Function<RationalVector, Current> flowUnder(Network network, int... ascending) {
        if (network.barrierGroups().count() == network.linkCount() && isOrderOfAll(network.linkCount(), ascending)) {
            return StrictKruskal.tree(network, ascending)::current;
        }
        return of(BarrierOrder.ofGroups(network, ascending))::flow;
    }

    private static boolean isOrderOfAll(int count, int[] groups) {
        BitSet given = new BitSet(count);
        for (int group : groups) {
            if (group >= 0 && group < count) {
                given.set(group);
            }
        }
        return groups.length == count && given.cardinality() == count;
    }

    /** Returns the number of trees, whatever their weights. */
    public BigInteger count() {
        Deque<BigInteger> factors = new ArrayDeque<>();
        factors.add(BigInteger.ONE);
        for (int merge = 0; merge < merges.count(); merge++) {
            if (merges.hasCycle(merge)) {
                factors.add(circuit(merge).treeCount());
            }
        }
        // Multiplying in rounds keeps a million small factors from costing quadratic time.
        while (factors.size() > 1) {
            factors.add(factors.remove().multiply(factors.remove()));
        }
        return factors.remove();
    }

    /** Returns the sum of the trees' {@linkplain SpanningTree#weight() weights}. */
    public BigFraction totalWeight() {
        BigFraction product = BigFraction.ONE;
        for (int link : merges.contracted().links()) {
            product = product.multiply(merges.network().linkWeight(link));
        }
        for (int merge = 0; merge < merges.count(); merge++) {
            product = product.multiply(
                    merges.linkCount(merge) == 1
                            ? merges.network().linkWeight(merges.link(merge, 0))
                            : circuit(merge).treeWeight());
        }
        return product;
    }

    /** Returns, indexed by link, the share of the trees that use it; a tree counts in proportion to its weight. */
    public RationalVector linkShares() {
        RationalVector.Builder shares = RationalVector.builder();
        for (int link : merges.contracted().links()) {
            shares.add(link, BigInteger.ONE, BigInteger.ONE);
        }
        for (int merge = 0; merge < merges.count(); merge++) {
            if (merges.hasCycle(merge)) {
                circuit(merge).addShares(shares);
            } else {
                for (int position = 0; position < merges.linkCount(merge); position++) {
                    shares.add(merges.link(merge, position), BigInteger.ONE, BigInteger.ONE);
                }
            }
        }
        return shares.build();
    }

    /** Returns the weighted mean, over the trees, of the tree current that moves one population to the other. */
    public Current flow(Population from, Population to) {
        return flow(to.shares().subtract(from.shares()));
    }

    /**
     * Returns the weighted mean, over the trees, of the tree current with the given boundary.
     *
     * @param inflows inflow minus outflow, indexed by node
     * @throws BadInputException if the inflows do not sum to zero
     */
    public Current flow(RationalVector inflows) {
        if (inflows.sum().signum() != 0) {
            throw new BadInputException("the inflows of a flow must sum to zero");
        }
        return KirchhoffFlow.of(merges, this::circuit, inflows);
    }

    /** Lists the trees lazily, in a fixed order and in memory that does not depend on their number. */
    @Override
    public Iterator<SpanningTree> iterator() {
        return new TreeListing<>(merges, merge -> true, this::tree);
    }

    /**
     * Lists enough trees to show every path between the given nodes in its right proportion by weight. The choices in
     * reduced derived subgraphs that no such path can cross are independent of the rest, and are made only one way.
     */
    public Iterable<SpanningTree> varyingBetween(int... nodes) {
        BitSet crossed = merges.crossedBetween(nodes);
        return () -> new TreeListing<>(merges, crossed::get, this::tree);
    }

    private SpanningTree tree(int[] ascendingLinks) {
        return new SpanningTree(merges.network(), ascendingLinks);
    }

    private Circuit circuit(int merge) {
        return circuits.computeIfAbsent(merge, key -> new Circuit(merges, key));
    }
}
