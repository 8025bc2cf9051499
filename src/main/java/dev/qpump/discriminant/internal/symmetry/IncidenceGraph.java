package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.discriminant.Selection;
import dev.qpump.internal.IntList;
import dev.qpump.internal.Numbering;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A coloured simple graph whose automorphisms are the symmetries of a network that keep a selection. Its vertices are
 * the energy groups, the barrier groups, the nodes and the links, in that order; the only member of a group shares its
 * group's vertex. A link is joined to its ends, and a member to its group.
 */
final class IncidenceGraph {
    /** How a selection names a vertex. The only link of a selected group may be named in both ways. */
    private static final int AS_GROUP = 1;

    private static final int AS_LINK = 2;

    private final Network network;
    private final int[] nodeVertices;
    private final int[] linkVertices;

    /** The link that a vertex stands for. It has no meaning for other vertices. */
    private final int[] links;

    private final int[][] neighbours;
    private int size;

    IncidenceGraph(Network network) {
        this.network = network;
        size = groupCount();
        nodeVertices = number(network.energyGroups(), network.nodeCount(), 0);
        linkVertices = number(network.barrierGroups(), network.linkCount(), firstBarrier());
        links = new int[size];
        IntList[] adjacent = new IntList[size];
        Arrays.setAll(adjacent, vertex -> new IntList(2));
        for (int node = 0; node < network.nodeCount(); node++) {
            join(adjacent, nodeVertices[node], network.energyGroups().of(node));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            int vertex = linkVertices[link];
            links[vertex] = link;
            join(adjacent, vertex, firstBarrier() + network.barrierGroups().of(link));
            join(adjacent, vertex, nodeVertices[network.from(link)]);
            if (network.to(link) != network.from(link)) {
                join(adjacent, vertex, nodeVertices[network.to(link)]);
            }
        }
        neighbours = new int[size][];
        Arrays.setAll(neighbours, vertex -> adjacent[vertex].toArray());
    }

    private int[] number(Groups groups, int memberCount, int firstGroup) {
        int[] vertices = new int[memberCount];
        for (int member = 0; member < memberCount; member++) {
            int group = groups.of(member);
            vertices[member] = groups.size(group) == 1 ? firstGroup + group : size++;
        }
        return vertices;
    }

    private static void join(IntList[] adjacent, int vertex, int other) {
        if (vertex != other) {
            adjacent[vertex].add(other);
            adjacent[other].add(vertex);
        }
    }

    /** Returns colours that tell apart the four kinds in their order, the weights, and what the selection names. */
    int[] colours(Selection selection) {
        BigFraction[] weights = new BigFraction[size];
        Arrays.fill(weights, BigFraction.ZERO);
        weigh(weights, nodeVertices, network::nodeWeight);
        weigh(weights, linkVertices, network::linkWeight);
        int[] mentions = new int[size];
        selection.energies().forEach(group -> mentions[group] = AS_GROUP);
        selection.barriers().forEach(group -> mentions[firstBarrier() + group] = AS_GROUP);
        if (selection.link() >= 0) {
            mentions[linkVertices[selection.link()]] |= AS_LINK;
        }
        int firstLink = Arrays.stream(nodeVertices).reduce(groupCount() - 1, Math::max) + 1;
        int[] endsOfKinds = {firstBarrier(), groupCount(), firstLink, size};
        Numbering<List<Object>> looks = new Numbering<>();
        int[] colours = new int[size];
        for (int kind = 0, vertex = 0; kind < endsOfKinds.length; kind++) {
            for (; vertex < endsOfKinds[kind]; vertex++) {
                colours[vertex] = looks.add(List.of(kind, weights[vertex], mentions[vertex]));
            }
        }
        return colours;
    }

    private static void weigh(BigFraction[] weights, int[] vertices, IntFunction<BigFraction> weightOf) {
        for (int member = 0; member < vertices.length; member++) {
            weights[vertices[member]] = weightOf.apply(member);
        }
    }

    Network network() {
        return network;
    }

    int size() {
        return size;
    }

    int[][] neighbours() {
        return neighbours;
    }

    /** Returns the vertex of barrier group 0. */
    int firstBarrier() {
        return network.energyGroups().count();
    }

    /** Returns the number of groups of both kinds, whose vertices come first. */
    int groupCount() {
        return firstBarrier() + network.barrierGroups().count();
    }

    int vertexOfNode(int node) {
        return nodeVertices[node];
    }

    int vertexOfLink(int link) {
        return linkVertices[link];
    }

    int linkAt(int vertex) {
        return links[vertex];
    }
}
