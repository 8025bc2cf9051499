package dev.qpump.io.internal.dot;

import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Graphviz's DOT. JGraphT's reader is not used: it gives no lines, and fails on the wrapped strings that Graphviz
 * writes and on backslashes.
 */
public final class DotReader {
    /** The limit on links, of which a short statement between two subgraphs can make very many. */
    public static final int MAX_LINKS = 1_000_000;

    /** The defaults of a graph or subgraph, and the nodes that it mentions. */
    private record Scope(
            Map<String, String> nodeDefaults, Map<String, String> linkDefaults, Set<String> nodes, int depth) {
        Scope inner() {
            return new Scope(
                    new HashMap<>(nodeDefaults), new HashMap<>(linkDefaults), new LinkedHashSet<>(), depth + 1);
        }
    }

    private final DotTokens tokens;
    private final AttributedGraph graph = new AttributedGraph();
    private final Set<List<String>> joined = new HashSet<>();
    private final boolean strict;
    private final boolean directed;
    private int linkCount;

    private DotReader(Source source) {
        tokens = new DotTokens(source);
        strict = tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
    }

    public static AttributedGraph read(Source source) {
        DotReader dot = new DotReader(source);
        dot.block(new Scope(Map.of(), Map.of(), Set.of(), 0));
        if (!dot.tokens.atEnd()) {
            throw FileProblem.at(dot.tokens.place(), "more follows the end of the graph; a network is one graph");
        }
        return dot.graph;
    }

    /** Reads an optional name and the statements in braces, and returns their nodes. */
    private Set<String> block(Scope outer) {
        if (outer.depth >= DocumentValue.MAX_DEPTH) {
            throw FileProblem.limit(tokens.place(), "nested deeper than the limit of " + DocumentValue.MAX_DEPTH);
        }
        if (!tokens.isAt("{")) {
            tokens.word();
        }
        tokens.expect("{");
        Scope scope = outer.inner();
        while (!tokens.skip("}")) {
            if (tokens.skip("node")) {
                scope.nodeDefaults.putAll(attributes());
            } else if (tokens.skip("edge")) {
                scope.linkDefaults.putAll(attributes());
            } else if (tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                statement(scope);
            }
        }
        return scope.nodes;
    }

    private void statement(Scope scope) {
        String place = tokens.place();
        List<Set<String>> operands = new ArrayList<>();
        do {
            operands.add(operand(scope, place));
        } while (tokens.skip(directed ? "->" : "--"));
        Map<String, String> attributes = attributes();
        if (operands.size() == 1 && !attributes.isEmpty()) {
            for (String id : operands.get(0)) {
                Member node = graph.node(id, () -> place);
                attributes.forEach(node::set);
                node.locate(() -> place);
            }
        }
        for (int k = 1; k < operands.size(); k++) {
            for (String from : operands.get(k - 1)) {
                operands.get(k).forEach(to -> attributes.forEach(link(from, to, scope, place)::set));
            }
        }
    }

    /** An assignment to the graph's own attribute has no nodes. */
    private Set<String> operand(Scope scope, String place) {
        if (tokens.skip("subgraph") || tokens.isAt("{")) {
            Set<String> nodes = block(scope);
            scope.nodes.addAll(nodes);
            return nodes;
        }
        String id = tokens.word();
        if (tokens.skip("=")) {
            tokens.word();
            return Set.of();
        }
        while (tokens.skip(":")) {
            tokens.word();
        }
        if (!graph.hasNode(id)) {
            scope.nodeDefaults.forEach(graph.node(id, () -> place)::set);
        }
        scope.nodes.add(id);
        return Set.of(id);
    }

    private Member link(String from, String to, Scope scope, String place) {
        if (++linkCount > MAX_LINKS) {
            throw FileProblem.limit(place, "there are more links than the limit of " + MAX_LINKS + " for DOT");
        }
        Member link = graph.link(from, to, () -> place);
        if (strict
                && !joined.add(
                        directed
                                ? List.of(from, to)
                                : Stream.of(from, to).sorted().toList())) {
            throw FileProblem.at(
                    place,
                    "'" + from + "' and '" + to
                            + "' are joined twice in a strict graph; remove 'strict' for parallel links");
        }
        scope.linkDefaults.forEach(link::set);
        return link;
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                String name = tokens.word();
                tokens.expect("=");
                attributes.put(name, tokens.word());
                if (!tokens.skip(",")) {
                    tokens.skip(";");
                }
            }
        }
        return attributes;
    }
}
