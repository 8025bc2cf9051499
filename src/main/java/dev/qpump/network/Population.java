package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One particle spread over some nodes by their weights: the Boltzmann distribution when they are lowest. */
public final class Population {
    private final Network network;
    private final RationalVector shares;

    private Population(Network network, RationalVector shares) {
        this.network = network;
        this.shares = shares;
    }

    /**
     * Spreads the particle over the given nodes.
     *
     * @throws BadInputException if there are none
     */
    public static Population onNodes(Network network, int... nodes) {
        if (nodes.length == 0) {
            throw new BadInputException("a population needs at least one node");
        }
        RationalVector.Builder builder = RationalVector.builder();
        if (nodes.length == 1) {
            return new Population(
                    network,
                    builder.add(nodes[0], BigInteger.ONE, BigInteger.ONE).build());
        }
        Arrays.stream(nodes).distinct().forEach(node -> builder.add(node, network.nodeWeight(node)));
        RationalVector weights = builder.build();
        return new Population(network, weights.multiply(weights.sum().reciprocal()));
    }

    /** Spreads the particle over the nodes of one energy group. */
    public static Population onGroup(Network network, int group) {
        return onNodes(network, network.energyGroups().members(group));
    }

    /** Spreads the particle over the nodes of several energy groups. */
    public static Population onGroups(Network network, Collection<Integer> groups) {
        return onNodes(network, network.energyGroups().members(groups));
    }

    /** Returns the occupied nodes in ascending order. */
    public int[] nodes() {
        return IntStream.range(0, shares.entryCount()).map(shares::indexAt).toArray();
    }

    /** Returns the ids of the occupied nodes. */
    public List<String> nodeIds() {
        return Arrays.stream(nodes()).mapToObj(network::nodeId).toList();
    }

    /** Returns the probability of a node. */
    public BigFraction share(int node) {
        return shares.get(node);
    }

    /** Returns the probabilities, indexed by node. */
    public RationalVector shares() {
        return shares;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Population that && shares.equals(that.shares) && network.equals(that.network);
    }

    @Override
    public int hashCode() {
        return shares.hashCode();
    }

    @Override
    public String toString() {
        return nodeIds().toString();
    }
}
