package dev.qpump.explore.internal.graphs;

import dev.qpump.LimitException;
import dev.qpump.internal.IntList;
import dev.qpump.network.Forest;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** All spanning trees of one small graph, with their paths, listed once for all its groupings. Immutable. */
public final class TreeTable {
    /** Keeps the table within about 150 MB, and every product of two counts of trees far below 2^63. */
    static final int MAX_TREES = 500_000;

    private final Multigraph graph;

    /** The links of each tree, one bit each. */
    private final int[] linkSets;

    /** For each tree, the sign of each link on the path from node 0 to each node, at {@code link * nodes + node}. */
    private final List<byte[]> paths = new ArrayList<>();

    public TreeTable(Multigraph graph) {
        this.graph = graph;
        Network network = graph.network(Multigraph.NONE_FLIPPED);
        IntList sets = new IntList();
        for (SpanningTree tree : MinimalTrees.all(network)) {
            if (sets.size() == MAX_TREES) {
                throw new LimitException(
                        "a graph in the search has more spanning trees than the limit of " + MAX_TREES);
            }
            int set = 0;
            for (int link : tree.links()) {
                set |= 1 << link;
            }
            sets.add(set);
            paths.add(paths(network, Forest.of(network, tree.links())));
        }
        linkSets = sets.toArray();
    }

    /** The path from node 0 to a node is the way up from 0 to the root, less the way up from that node. */
    private static byte[] paths(Network network, Forest tree) {
        int nodes = network.nodeCount();
        byte[] signs = new byte[network.linkCount() * nodes];
        for (int node = 1; node < nodes; node++) {
            for (int end : new int[] {0, node}) {
                for (int at = end; tree.parent(at) >= 0; at = tree.parent(at)) {
                    int link = tree.linkTowardRoot(at);
                    boolean upwards = end == 0;
                    boolean pointsUp = network.from(link) == at;
                    signs[link * nodes + node] += (byte) (pointsUp == upwards ? 1 : -1);
                }
            }
        }
        return signs;
    }

    public Multigraph graph() {
        return graph;
    }

    int treeCount() {
        return linkSets.length;
    }

    int linkSet(int tree) {
        return linkSets[tree];
    }

    /** Adds the signs of a tree's paths to sums in the same layout. */
    void addPaths(int tree, int[] sums) {
        byte[] signs = paths.get(tree);
        for (int k = 0; k < signs.length; k++) {
            sums[k] += signs[k];
        }
    }

    /** Returns the links of each block that has a cycle, one bit each. Cycles that share a link are in one block. */
    public int[] blocks() {
        List<Integer> blocks = new ArrayList<>();
        for (int chord = 0; chord < graph.links(); chord++) {
            if ((linkSets[0] & (1 << chord)) == 0) {
                int joined = cycle(chord);
                for (Iterator<Integer> others = blocks.iterator(); others.hasNext(); ) {
                    int other = others.next();
                    if ((other & joined) != 0) {
                        joined |= other;
                        others.remove();
                    }
                }
                blocks.add(joined);
            }
        }
        return blocks.stream().mapToInt(block -> block).toArray();
    }

    /** Returns the cycle that a link closes in the first tree: where the paths to its two ends differ. */
    private int cycle(int chord) {
        byte[] signs = paths.get(0);
        int cycle = 1 << chord;
        for (int link = 0; link < graph.links(); link++) {
            int row = link * graph.nodes();
            if (signs[row + graph.from(chord)] != signs[row + graph.to(chord)]) {
                cycle |= 1 << link;
            }
        }
        return cycle;
    }
}
