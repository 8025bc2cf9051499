package dev.qpump.pump.internal.stages;

import dev.qpump.internal.IntList;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** A spanning tree that hangs from node 0, for walking its paths. */
final class RootedTree {
    private final Network network;
    private final int[] linkUp;
    private final int[] depth;

    /** The nodes, each after its parent. */
    private final IntList downward = new IntList();

    RootedTree(Network network, int[] links) {
        this.network = network;
        linkUp = new int[network.nodeCount()];
        depth = new int[network.nodeCount()];
        // End 2k of links[k] is where it starts, and 2k + 1 where it ends. The ends at a node form a linked list.
        int[] firstEnd = new int[network.nodeCount()];
        int[] nextEnd = new int[2 * links.length];
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < nextEnd.length; end++) {
            int node = end % 2 == 0 ? network.from(links[end / 2]) : network.to(links[end / 2]);
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        linkUp[0] = -1;
        downward.add(0);
        for (int visited = 0; visited < downward.size(); visited++) {
            int node = downward.get(visited);
            for (int end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
                int link = links[end / 2];
                if (link != linkUp[node]) {
                    int child = across(link, node);
                    linkUp[child] = link;
                    depth[child] = depth[node] + 1;
                    downward.add(child);
                }
            }
        }
    }

    private int across(int link, int node) {
        return network.from(link) == node ? network.to(link) : network.from(link);
    }

    /** Visits the links of the tree that close a cycle with the given one. */
    void alongCycleOf(int link, IntConsumer visitor) {
        int one = network.from(link);
        int other = network.to(link);
        while (one != other) {
            int deeper = depth[one] >= depth[other] ? one : other;
            other = deeper == one ? other : one;
            visitor.accept(linkUp[deeper]);
            one = across(linkUp[deeper], deeper);
        }
    }

    /** Returns the links on the paths between the given nodes, which are distinct. */
    BitSet linksBetween(int[] nodes) {
        int[] below = new int[depth.length];
        Arrays.stream(nodes).forEach(node -> below[node] = 1);
        BitSet links = new BitSet();
        for (int k = downward.size() - 1; k > 0; k--) {
            int node = downward.get(k);
            links.set(linkUp[node], below[node] > 0 && below[node] < nodes.length);
            below[across(linkUp[node], node)] += below[node];
        }
        return links;
    }
}
