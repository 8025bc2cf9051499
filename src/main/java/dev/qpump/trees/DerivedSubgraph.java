package dev.qpump.trees;

import dev.qpump.internal.IntList;
import dev.qpump.trees.internal.flow.Circuit;
import dev.qpump.trees.internal.kruskal.Merges;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One subgraph of a {@link Hierarchy}. Its reduced derived subgraph has the {@link #children()} as nodes and the
 * {@link #reducedLinks()} as links; for a tree both are empty.
 */
public final class DerivedSubgraph {
    /**
     * A highest link of a derived subgraph. Its ends are equal if lower links bypass it.
     *
     * @param link the link in the network
     * @param fromChild the position of the child that it leaves
     * @param toChild the position of the child that it enters
     */
    public record ReducedLink(int link, int fromChild, int toChild) {}

    private final Hierarchy hierarchy;
    private final Merges merges;
    private final int part;

    DerivedSubgraph(Hierarchy hierarchy, int part) {
        this.hierarchy = hierarchy;
        this.merges = hierarchy.merges();
        this.part = part;
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return merges.size(part);
    }

    /** Returns the number of links, those of the descendants included. */
    public int linkCount() {
        return hierarchy.linkCount(part);
    }

    /** Returns whether this subgraph is a tree, and so a leaf of the hierarchy. */
    public boolean isTree() {
        return linkCount() == nodeCount() - 1;
    }

    /** Returns the nodes in ascending order. */
    public int[] nodes() {
        return IntStream.iterate(merges.firstNode(part), merges::nextNode)
                .limit(nodeCount())
                .sorted()
                .toArray();
    }

    /** Returns the links in ascending order, those of the descendants included. */
    public int[] links() {
        IntList links = new IntList();
        IntList parts = new IntList();
        parts.add(part);
        for (int at = 0; at < parts.size(); at++) {
            int merge = merges.mergeOf(parts.get(at));
            if (merge >= 0) {
                IntStream.range(0, merges.linkCount(merge)).forEach(k -> links.add(merges.link(merge, k)));
                IntStream.range(0, merges.childCount(merge)).forEach(k -> parts.add(merges.child(merge, k)));
            }
        }
        return Arrays.stream(links.toArray()).sorted().toArray();
    }

    /** Returns the parts that are left when the highest links are withdrawn. */
    public List<DerivedSubgraph> children() {
        int merge = merges.mergeOf(part);
        return IntStream.range(0, isTree() ? 0 : merges.childCount(merge))
                .mapToObj(child -> new DerivedSubgraph(hierarchy, merges.child(merge, child)))
                .toList();
    }

    /** Returns the highest links, as links between the children. */
    public List<ReducedLink> reducedLinks() {
        int merge = merges.mergeOf(part);
        return IntStream.range(0, isTree() ? 0 : merges.linkCount(merge))
                .mapToObj(k ->
                        new ReducedLink(merges.link(merge, k), merges.fromChild(merge, k), merges.toChild(merge, k)))
                .toList();
    }

    /** Returns the number of spanning trees of the reduced derived subgraph. Their product counts the minimal trees. */
    public BigInteger reducedTreeCount() {
        int merge = merges.mergeOf(part);
        return isTree() || !merges.hasCycle(merge) ? BigInteger.ONE : new Circuit(merges, merge).treeCount();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DerivedSubgraph that && hierarchy.equals(that.hierarchy) && part == that.part;
    }

    @Override
    public int hashCode() {
        return part;
    }
}
