package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.trees.DerivedSubgraph;
import dev.qpump.trees.DerivedSubgraph.ReducedLink;
import dev.qpump.trees.Hierarchy;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The result of {@code hierarchy}, as a flat numbered list, since it can be a million levels deep. */
public final class HierarchyView {
    private static final int DEEPEST_INDENT = 20;

    private final Network network;
    private final BigFraction time;
    private final List<DerivedSubgraph> subgraphs;
    private final Map<DerivedSubgraph, Integer> numbers = new HashMap<>();

    public HierarchyView(Network network, Hierarchy hierarchy, BigFraction time) {
        this.network = network;
        this.time = time;
        subgraphs = hierarchy.subgraphs();
        subgraphs.forEach(subgraph -> numbers.put(subgraph, numbers.size()));
    }

    private int[] childNumbers(DerivedSubgraph subgraph) {
        return subgraph.children().stream()
                .mapToInt(child -> numbers.getOrDefault(child, -1))
                .toArray();
    }

    private static List<String> ids(int[] members, List<String> ids) {
        return Arrays.stream(members).mapToObj(ids::get).toList();
    }

    public void text(Sink sink) throws IOException {
        sink.line(Plural.of(subgraphs.size(), "derived subgraph") + " at t = " + Fractions.format(time));
        int[] depths = new int[subgraphs.size()];
        for (int number = 0; number < depths.length; number++) {
            DerivedSubgraph subgraph = subgraphs.get(number);
            int[] children = childNumbers(subgraph);
            for (int child : children) {
                depths[child] = depths[number] + 1;
            }
            sink.text("  ".repeat(Math.min(depths[number], DEEPEST_INDENT)) + "#" + number + " ");
            sink.line(subgraph.isTree() ? describeTree(subgraph) : describeReduced(subgraph, children));
        }
    }

    private String describeTree(DerivedSubgraph tree) {
        String nodes = Words.set(ids(tree.nodes(), network.nodeIds()));
        return tree.nodeCount() == 1
                ? "node " + nodes
                : "tree on " + nodes + " by " + Words.set(ids(tree.links(), network.linkIds()));
    }

    private String describeReduced(DerivedSubgraph subgraph, int[] children) {
        List<String> links = new ArrayList<>();
        for (ReducedLink link : subgraph.reducedLinks()) {
            links.add(network.linkId(link.link())
                    + (link.fromChild() == link.toChild()
                            ? " (within #" + children[link.fromChild()] + ")"
                            : " (#" + children[link.fromChild()] + " -> #" + children[link.toChild()] + ")"));
        }
        BigInteger trees = subgraph.reducedTreeCount();
        return Plural.of(subgraph.nodeCount(), "node") + ", " + Plural.of(subgraph.linkCount(), "link")
                + "; reduced to " + Plural.of(children.length, "part") + " with "
                + Plural.of(trees, "spanning tree") + ": " + Words.list(links);
    }

    public void json(Sink sink) throws IOException {
        Json json = Json.document(sink).field("time", time);
        json.objects("subgraphs", subgraphs, subgraph -> {
            json.field("id", numbers.getOrDefault(subgraph, -1))
                    .field("node_count", subgraph.nodeCount())
                    .field("link_count", subgraph.linkCount())
                    .field("tree", subgraph.isTree());
            if (subgraph.isTree()) {
                json.field("nodes", ids(subgraph.nodes(), network.nodeIds()))
                        .field("links", ids(subgraph.links(), network.linkIds()));
                return;
            }
            int[] children = childNumbers(subgraph);
            json.generator().writeFieldName("children");
            json.generator().writeArray(children, 0, children.length);
            json.field("reduced_trees", subgraph.reducedTreeCount());
            json.objects(
                    "reduced_links",
                    subgraph.reducedLinks(),
                    link -> json.field("id", network.linkId(link.link()))
                            .field("from", children[link.fromChild()])
                            .field("to", children[link.toChild()]));
        });
        json.finish();
    }
}
