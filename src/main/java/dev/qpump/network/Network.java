package dev.qpump.network;

import dev.qpump.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A connected multigraph with oriented links, positive weights and permanent degeneracies. Parallel links and
 * self-links are allowed. Nodes and links are numbered from 0 in the order in which they were added. Immutable.
 */
public final class Network {
    private final Roster nodes;
    private final Roster links;
    private final int[] from;
    private final int[] to;
    private final Groups energyGroups;
    private final Groups barrierGroups;

    Network(Roster nodes, Roster links, int[] from, int[] to, Groups energyGroups, Groups barrierGroups) {
        this.nodes = nodes;
        this.links = links;
        this.from = from;
        this.to = to;
        this.energyGroups = energyGroups;
        this.barrierGroups = barrierGroups;
    }

    /** Starts an empty network. */
    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** Returns the network of a JGraphT graph, without groups or weights. {@link GraphConverter} can add them. */
    public static <V, E> Network ofGraph(Graph<V, E> graph) {
        return GraphConverter.of(graph).toNetwork();
    }

    /**
     * Returns a new undirected JGraphT graph whose vertices and edges are the ids of the nodes and links. An edge's
     * source and target keep its link's direction.
     */
    public Graph<String, String> toGraph() {
        return GraphConverter.graphOf(this);
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return nodes.size();
    }

    /** Returns the number of links. */
    public int linkCount() {
        return from.length;
    }

    /** Returns the number of independent cycles, self-links included. */
    public int cycleCount() {
        return linkCount() - nodeCount() + 1;
    }

    /** Returns a node's id. */
    public String nodeId(int node) {
        return nodes.id(node);
    }

    /** Returns a link's id. */
    public String linkId(int link) {
        return links.id(link);
    }

    /** Returns the ids of all nodes, by number. */
    public List<String> nodeIds() {
        return nodes.ids();
    }

    /** Returns the ids of all links, by number. */
    public List<String> linkIds() {
        return links.ids();
    }

    /**
     * Returns the number of the node with that id.
     *
     * @throws BadInputException if there is none
     */
    public int node(String id) {
        return nodes.find(id);
    }

    /**
     * Returns the number of the link with that id.
     *
     * @throws BadInputException if there is none
     */
    public int link(String id) {
        return links.find(id);
    }

    /** Returns the node that a positive current on the link leaves. */
    public int from(int link) {
        return from[link];
    }

    /** Returns the node that a positive current on the link enters. */
    public int to(int link) {
        return to[link];
    }

    /** Returns the prefactor of the node's Boltzmann factor. */
    public BigFraction nodeWeight(int node) {
        return nodes.weight(node);
    }

    /** Returns the prefactor of the link's conductance. */
    public BigFraction linkWeight(int link) {
        return links.weight(link);
    }

    /** Returns the groups of nodes that always share an energy. */
    public Groups energyGroups() {
        return energyGroups;
    }

    /** Returns the groups of links that always share a barrier. */
    public Groups barrierGroups() {
        return barrierGroups;
    }

    /**
     * Returns this network with other energy groups.
     *
     * @param labels a small non-negative number for each node, equal within a group
     * @param names names for some of the labels; any other group is named after its first member
     */
    public Network withEnergyGroups(int[] labels, Map<Integer, String> names) {
        return new Network(nodes, links, from, to, new Groups(nodes.ids(), labels, names), barrierGroups);
    }

    /** Returns this network with other barrier groups, given as in {@link #withEnergyGroups}. */
    public Network withBarrierGroups(int[] labels, Map<Integer, String> names) {
        return new Network(nodes, links, from, to, energyGroups, new Groups(links.ids(), labels, names));
    }

    /** Networks are equal if their ids, links, weights and partitions are. The names of groups do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Network that
                        && Arrays.equals(from, that.from)
                        && Arrays.equals(to, that.to)
                        && nodes.sameAs(that.nodes)
                        && links.sameAs(that.links)
                        && energyGroups.samePartition(that.energyGroups)
                        && barrierGroups.samePartition(that.barrierGroups));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(from) + Arrays.hashCode(to);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("nodes");
        for (int node = 0; node < nodeCount(); node++) {
            text.append(' ').append(nodeId(node)).append(nodes.describe(node, energyGroups));
        }
        text.append("; links");
        for (int link = 0; link < linkCount(); link++) {
            text.append(' ').append(linkId(link)).append(':');
            text.append(nodeId(from[link])).append("->").append(nodeId(to[link]));
            text.append(links.describe(link, barrierGroups));
        }
        return text.toString();
    }
}
