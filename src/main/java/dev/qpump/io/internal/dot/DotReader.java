package dev.qpump.io.internal.dot;

import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.dot.Subgraph.Target;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Graphviz's DOT, with the meaning that Graphviz gives it; .ci/dot compares the two. JGraphT's reader is not used: it
 * gives no lines, and fails on the wrapped strings that Graphviz writes and on backslashes.
 */
public final class DotReader {
    /** The limit on links, of which a short statement between two subgraphs can make very many. */
    private static final int MAX_LINKS = 1_000_000;

    /** One side of {@code --}: nodes listed with commas, or a subgraph's, which attributes alone do not reach. */
    private record Operand(Collection<String> nodes, boolean isSubgraph) {}

    /** What finds a link again: its ends and its key, or in a strict graph its ends alone. */
    private record LinkName(
            String from, String to, @Nullable String key) {}

    private final DotTokens tokens;
    private final ModelAssembly assembly;
    private final AttributedGraph graph = new AttributedGraph();
    private final Map<LinkName, Member> namedLinks = new HashMap<>();
    private final boolean strict;
    private final boolean directed;
    private int linkCount;

    private DotReader(InputText source, ModelAssembly assembly) {
        this.assembly = assembly;
        tokens = new DotTokens(source);
        strict = tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
    }

    public static AttributedGraph read(InputText source, ModelAssembly assembly) {
        DotReader dot = new DotReader(source, assembly);
        if (!dot.tokens.isAt("{")) {
            dot.tokens.word();
        }
        dot.body(new Subgraph(null));
        if (!dot.tokens.atEnd()) {
            throw FileProblem.at(dot.tokens.place(), "more follows the end of the graph; a network is one graph");
        }
        return dot.graph;
    }

    private void body(Subgraph scope) {
        if (scope.depth() >= DocumentValue.MAX_DEPTH) {
            throw FileProblem.limit(tokens.place(), "nested deeper than the limit of " + DocumentValue.MAX_DEPTH);
        }
        tokens.expect("{");
        while (!tokens.skip("}")) {
            if (tokens.skip("node")) {
                scope.ownDefaults(Target.NODE).putAll(attributes());
            } else if (tokens.skip("edge")) {
                scope.ownDefaults(Target.EDGE).putAll(attributes());
            } else if (tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                statement(scope);
            }
        }
    }

    private void statement(Subgraph scope) {
        String place = tokens.place();
        List<Operand> operands = new ArrayList<>();
        do {
            operands.add(operand(scope, place));
        } while (tokens.skip(directed ? "->" : "--"));
        Map<String, String> attributes = attributes();
        if (operands.size() == 1 && !operands.get(0).isSubgraph && !attributes.isEmpty()) {
            for (String id : operands.get(0).nodes) {
                Member node = graph.node(id, place);
                attributes.forEach(node::set);
                node.locate(place);
            }
        }
        for (int k = 1; k < operands.size(); k++) {
            for (String from : operands.get(k - 1).nodes) {
                operands.get(k).nodes.forEach(to -> link(from, to, attributes, scope, place));
            }
        }
    }

    /** An assignment to the graph's own attribute has no nodes. */
    private Operand operand(Subgraph scope, String place) {
        if (tokens.skip("subgraph") || tokens.isAt("{")) {
            Subgraph inner = tokens.isAt("{") ? new Subgraph(scope) : scope.child(tokens.word());
            body(inner);
            return new Operand(inner.nodes(), true);
        }
        List<String> ids = new ArrayList<>();
        do {
            String id = nodeId();
            if (ids.isEmpty() && tokens.skip("=")) {
                tokens.word();
                return new Operand(List.of(), true);
            }
            while (tokens.skip(":")) {
                tokens.word();
            }
            if (!graph.hasNode(id)) {
                scope.defaults(Target.NODE).forEach(graph.node(id, place)::set);
            }
            scope.add(id);
            ids.add(id);
        } while (tokens.skip(","));
        return new Operand(ids, false);
    }

    private String nodeId() {
        tokens.badlyDelimited()
                .ifPresent(id -> assembly.doubt(
                        "delimited",
                        tokens.place(),
                        "'" + id + "' is read as one node, but Graphviz reads two; quote it"));
        return tokens.word();
    }

    /** A link that is named again takes the new attributes. */
    private void link(String from, String to, Map<String, String> attributes, Subgraph scope, String place) {
        if (++linkCount > MAX_LINKS) {
            throw FileProblem.limit(place, "there are more links than the limit of " + MAX_LINKS + " for DOT");
        }
        LinkName byEnds = name(from, to, null);
        LinkName name = name(from, to, attributes.get("key"));
        Member link = namedLinks.get(name);
        if (link == null && namedLinks.containsKey(byEnds)) {
            // Graphviz drops such a link or keeps it, by its direction and its subgraph.
            throw FileProblem.at(
                    place,
                    "'" + from + "' and '" + to
                            + "' are joined twice in a strict graph, with another key; remove 'strict'");
        }
        if (link == null) {
            link = graph.link(from, to, place);
            scope.defaults(Target.EDGE).forEach(link::set);
        }
        if (name.key != null) {
            namedLinks.put(name, link);
        }
        if (strict) {
            namedLinks.put(byEnds, link);
        }
        attributes.forEach(link::set);
    }

    private LinkName name(String from, String to, @Nullable String key) {
        return directed || from.compareTo(to) <= 0 ? new LinkName(from, to, key) : new LinkName(to, from, key);
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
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
