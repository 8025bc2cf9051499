package dev.qpump.report;

import dev.qpump.exact.internal.printing.Entries;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.report.internal.results.PumpedCurrent;
import dev.qpump.trees.DerivedSubgraph;
import dev.qpump.trees.Hierarchy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Networks and hierarchies in DOT. Nodes are numbered, and a user's text appears only in quoted labels. */
public final class Graphviz {
    private Graphviz() {}

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replaceAll("\\p{Cntrl}", " ")
                + '"';
    }

    static String network(Network network, Optional<PumpedCurrent> current) {
        StringBuilder dot = new StringBuilder("digraph {\n");
        for (int node = 0; node < network.nodeCount(); node++) {
            dot.append("  n" + node + " [label=" + quoted(network.nodeId(node)) + "];\n");
        }
        List<String> values = current.map(Graphviz::texts).orElse(List.of());
        for (int link = 0; link < network.linkCount(); link++) {
            boolean idle = current.isPresent()
                    && current.get().isExact()
                    && current.get().on(link).signum() == 0;
            String value = current.isPresent() ? ": " + values.get(link) : "";
            dot.append("  n" + network.from(link) + " -> n" + network.to(link) + " [label="
                    + quoted(network.linkId(link) + value) + (idle ? ", color=gray" : "") + "];\n");
        }
        return dot.append("}\n").toString();
    }

    private static List<String> texts(PumpedCurrent current) {
        int count = current.values().network().linkCount();
        return current.isExact()
                ? Entries.texts(current.values().values(), count)
                : IntStream.range(0, count)
                        .mapToObj(link -> current.label(current.on(link)))
                        .toList();
    }

    /** Returns the tree of derived subgraphs: each box has the links of a reduced subgraph, each leaf its nodes. */
    public static String hierarchy(BarrierOrder order) {
        Network network = order.network();
        List<DerivedSubgraph> subgraphs = Hierarchy.of(order).subgraphs();
        Map<DerivedSubgraph, Integer> numbers = new HashMap<>();
        subgraphs.forEach(subgraph -> numbers.put(subgraph, numbers.size()));
        StringBuilder dot = new StringBuilder("digraph {\n");
        for (DerivedSubgraph subgraph : subgraphs) {
            List<String> ids = subgraph.isTree()
                    ? Arrays.stream(subgraph.nodes()).mapToObj(network::nodeId).toList()
                    : subgraph.reducedLinks().stream()
                            .map(link -> network.linkId(link.link()))
                            .toList();
            dot.append("  s" + numbers.get(subgraph) + " [label=" + quoted(Markup.shorten(String.join(", ", ids), 60))
                    + (subgraph.isTree() ? "" : ", shape=box") + "];\n");
            subgraph.children()
                    .forEach(child -> dot.append("  s" + numbers.get(subgraph) + " -> s" + numbers.get(child) + ";\n"));
        }
        return dot.append("}\n").toString();
    }
}
