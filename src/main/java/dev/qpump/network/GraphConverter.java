package dev.qpump.network;

import dev.qpump.BadInputException;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Network} of a JGraphT graph, directed or not. A node's id is its vertex as text. A link runs from its
 * edge's source to its target; its id is the edge if that is a string, and else its position from 1. The graph's own
 * weights are doubles, and are not read. Not thread-safe.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class GraphConverter<V, E> {
    private final Graph<V, E> graph;
    private Function<? super V, @Nullable String> energyGroups = vertex -> null;
    private Function<? super E, @Nullable String> barrierGroups = edge -> null;
    private Function<? super V, BigFraction> nodeWeights = vertex -> BigFraction.ONE;
    private Function<? super E, BigFraction> linkWeights = edge -> BigFraction.ONE;

    private GraphConverter(Graph<V, E> graph) {
        this.graph = graph;
    }

    /** Starts with every weight 1, and every node and link in a group of its own. */
    public static <V, E> GraphConverter<V, E> of(Graph<V, E> graph) {
        return new GraphConverter<>(graph);
    }

    /** Names each vertex's energy group; null leaves it alone. */
    public GraphConverter<V, E> energyGroups(Function<? super V, @Nullable String> names) {
        energyGroups = names;
        return this;
    }

    /** Names each edge's barrier group; null leaves it alone. */
    public GraphConverter<V, E> barrierGroups(Function<? super E, @Nullable String> names) {
        barrierGroups = names;
        return this;
    }

    /** Gives each vertex its weight. */
    public GraphConverter<V, E> nodeWeights(Function<? super V, BigFraction> weights) {
        nodeWeights = weights;
        return this;
    }

    /** Gives each edge its weight. */
    public GraphConverter<V, E> linkWeights(Function<? super E, BigFraction> weights) {
        linkWeights = weights;
        return this;
    }

    /**
     * Returns the network, with nodes and links in the graph's order.
     *
     * @throws BadInputException if the graph is empty or disconnected, or two vertices have the same text
     */
    public Network toNetwork() {
        NetworkBuilder builder = Network.builder();
        for (V vertex : graph.vertexSet()) {
            builder.node(String.valueOf(vertex), energyGroups.apply(vertex), nodeWeights.apply(vertex));
        }
        int position = 0;
        for (E edge : graph.edgeSet()) {
            position++;
            builder.link(
                    edge instanceof String id ? id : Integer.toString(position),
                    String.valueOf(graph.getEdgeSource(edge)),
                    String.valueOf(graph.getEdgeTarget(edge)),
                    barrierGroups.apply(edge),
                    linkWeights.apply(edge));
        }
        return builder.build();
    }

    /** Stands here so that a network loads no JGraphT class until it is converted. */
    static Graph<String, String> graphOf(Network network) {
        Graph<String, String> graph = new Pseudograph<>(null, null, false);
        network.nodeIds().forEach(graph::addVertex);
        for (int link = 0; link < network.linkCount(); link++) {
            graph.addEdge(network.nodeId(network.from(link)), network.nodeId(network.to(link)), network.linkId(link));
        }
        return graph;
    }
}
