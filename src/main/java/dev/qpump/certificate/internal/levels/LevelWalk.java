package dev.qpump.certificate.internal.levels;

import dev.qpump.internal.DisjointSets;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import java.util.Arrays;

/** Visits the levels of a barrier order from the lowest. At each, the lower links have joined the nodes into parts. */
public final class LevelWalk {
    private final Network network;
    private final LinkLevels levels;
    private final DisjointSets parts;
    private int level = -1;
    private int[] links = {};

    /** Starts below the lowest level. */
    public LevelWalk(BarrierOrder order) {
        network = order.network();
        levels = order.linkLevels();
        parts = new DisjointSets(network.nodeCount());
    }

    /** Contracts this level and goes to the next; returns false if there is none. */
    public boolean next() {
        for (int link : links) {
            contract(link);
        }
        if (++level >= levels.levelCount()) {
            return false;
        }
        int start = levels.start(level);
        links = new int[levels.start(level + 1) - start];
        Arrays.setAll(links, k -> levels.link(start + k));
        return true;
    }

    /** Returns the number of this level, from 0. */
    public int level() {
        return level;
    }

    /** Returns the links of this level. */
    public int[] links() {
        return links.clone();
    }

    /** Returns the node that stands for a node's part. */
    public int partOf(int node) {
        return parts.find(node);
    }

    /** Contracts one link early; returns false if it closes a cycle. */
    public boolean contract(int link) {
        return parts.union(network.from(link), network.to(link));
    }
}
