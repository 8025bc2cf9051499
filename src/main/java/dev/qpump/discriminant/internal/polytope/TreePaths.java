package dev.qpump.discriminant.internal.polytope;

import dev.qpump.network.Forest;
import dev.qpump.network.Network;
import dev.qpump.trees.internal.kruskal.StrictKruskal;
import java.util.BitSet;

/**
 * The cycle that each link closes in one minimal tree of a strict order. The tree stays minimal while no link is lower
 * than another on its cycle (proofs/walls.md).
 */
public final class TreePaths {
    private final Network network;
    private final Forest tree;

    public TreePaths(Network network, int[] order) {
        this.network = network;
        tree = StrictKruskal.tree(network, order);
    }

    /** Adds to the set the barrier groups on the tree's path between the ends of a link, and returns its length. */
    public int addGroups(int link, BitSet groups) {
        int length = 0;
        for (int a = network.from(link), b = network.to(link); a != b; length++) {
            int lower = tree.comesBefore(a, b) ? a : b;
            groups.set(network.barrierGroups().of(tree.linkTowardRoot(lower)));
            b = a + b - lower;
            a = tree.parent(lower);
        }
        return length;
    }
}
