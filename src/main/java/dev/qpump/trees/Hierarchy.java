package dev.qpump.trees;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Forest;
import dev.qpump.trees.internal.kruskal.Merges;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The paper's tree of derived subgraphs. Withdrawing the highest links of the network leaves connected parts, its
 * children; the same is done to each of them, until a part is a tree. It is built bottom-up in almost linear time.
 */
public final class Hierarchy {
    private final Merges merges;
    private final int[] linkCounts;

    private Hierarchy(Merges merges) {
        this.merges = merges;
        linkCounts = new int[merges.count()];
        for (int merge = 0; merge < linkCounts.length; merge++) {
            linkCounts[merge] = merges.linkCount(merge);
            for (int child = 0; child < merges.childCount(merge); child++) {
                linkCounts[merge] += linkCount(merges.child(merge, child));
            }
        }
    }

    /** Returns the hierarchy of a barrier order. Groups that tie count as one. */
    public static Hierarchy of(BarrierOrder order) {
        return new Hierarchy(new Merges(order.network(), Forest.of(order.network()), order.linkLevels(), true));
    }

    /** Returns the whole network. */
    public DerivedSubgraph root() {
        return new DerivedSubgraph(this, merges.network().nodeCount() + merges.count() - 1);
    }

    /** Returns all derived subgraphs, each directly before its descendants. */
    public List<DerivedSubgraph> subgraphs() {
        List<DerivedSubgraph> all = new ArrayList<>();
        Deque<DerivedSubgraph> pending = new ArrayDeque<>(List.of(root()));
        while (!pending.isEmpty()) {
            DerivedSubgraph subgraph = pending.pop();
            all.add(subgraph);
            List<DerivedSubgraph> children = subgraph.children();
            for (int child = children.size() - 1; child >= 0; child--) {
                pending.push(children.get(child));
            }
        }
        return all;
    }

    Merges merges() {
        return merges;
    }

    int linkCount(int part) {
        return merges.mergeOf(part) < 0 ? 0 : linkCounts[merges.mergeOf(part)];
    }
}
