package dev.qpump.trees;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Current;
import dev.qpump.network.Forest;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Links that join all nodes of a network without a cycle. Immutable. */
public final class SpanningTree {
    private final Network network;
    private final int[] links;

    SpanningTree(Network network, int[] ascendingLinks) {
        this.network = network;
        this.links = ascendingLinks;
    }

    /**
     * Returns the tree of the given links.
     *
     * @throws BadInputException if they are not a spanning tree
     */
    public static SpanningTree of(Network network, int... links) {
        DisjointSets joined = new DisjointSets(network.nodeCount());
        if (links.length != network.nodeCount() - 1
                || !Arrays.stream(links).allMatch(link -> joined.union(network.from(link), network.to(link)))) {
            throw new BadInputException("the links are not a spanning tree");
        }
        return new SpanningTree(network, Arrays.stream(links).sorted().toArray());
    }

    /** Returns the network that the tree spans. */
    public Network network() {
        return network;
    }

    /** Returns the links in ascending order. */
    public int[] links() {
        return links.clone();
    }

    /** Returns the ids of the links. */
    public List<String> linkIds() {
        return Arrays.stream(links).mapToObj(network::linkId).toList();
    }

    /** Returns whether the tree uses the link. */
    public boolean contains(int link) {
        return Arrays.binarySearch(links, link) >= 0;
    }

    /** Returns the product of the links' weights. */
    public BigFraction weight() {
        return Arrays.stream(links).mapToObj(network::linkWeight).reduce(BigFraction.ONE, BigFraction::multiply);
    }

    /** Returns the integer current of the path from one node to another within the tree. */
    public Current path(int fromNode, int toNode) {
        return current(RationalVector.builder()
                .add(toNode, BigFraction.ONE)
                .add(fromNode, BigFraction.ONE.negate())
                .build());
    }

    /**
     * Returns the one current within the tree that has the given boundary.
     *
     * @param inflows inflow minus outflow, indexed by node
     * @throws BadInputException if the inflows do not sum to zero
     */
    public Current current(RationalVector inflows) {
        return Forest.of(network, links).current(inflows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpanningTree that && Arrays.equals(links, that.links) && network.equals(that.network);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(links);
    }

    @Override
    public String toString() {
        return linkIds().toString();
    }
}
