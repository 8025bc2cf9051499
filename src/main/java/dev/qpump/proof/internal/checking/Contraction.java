package dev.qpump.proof.internal.checking;

import dev.qpump.internal.IntList;
import dev.qpump.network.Network;
import java.util.Arrays;

/**
 * The parts into which the nodes are joined by the fixed links below any height, and by a few links more. The fixed
 * links make a union-find forest that is never compressed and remembers at what height each node got its parent, so
 * one pass serves all heights. The cover has a contraction of its own; the checker's is apart on purpose.
 */
public final class Contraction {
    private static final int NEVER = Integer.MAX_VALUE;

    private final Network network;
    private final int[] fixedParents;
    private final int[] joinedAt;

    /** A second forest, on the parts of the first, and the nodes that are no roots in it. */
    private final int[] addedParents;

    private final IntList moved = new IntList();
    private int height = NEVER;

    Contraction(Network network, TypedGroups links) {
        this.network = network;
        fixedParents = new int[network.nodeCount()];
        joinedAt = new int[fixedParents.length];
        addedParents = new int[fixedParents.length];
        Arrays.fill(joinedAt, NEVER);
        Arrays.setAll(addedParents, node -> node);
        byte[] depths = new byte[fixedParents.length];
        for (int link : links.members(0, links.fixedCount())) {
            int first = fixedPartOf(network.from(link));
            int second = fixedPartOf(network.to(link));
            if (first != second) {
                int child = depths[first] < depths[second] ? first : second;
                int parent = child == first ? second : first;
                fixedParents[child] = parent;
                joinedAt[child] = links.of(link);
                depths[parent] = (byte) Math.max(depths[parent], depths[child] + 1);
            }
        }
    }

    /** Starts afresh, with the links of the fixed groups below this one. */
    void restartBelow(int group) {
        height = group;
        for (int k = 0; k < moved.size(); k++) {
            addedParents[moved.get(k)] = moved.get(k);
        }
        moved.clear();
    }

    void join(int link) {
        int first = partOf(network.from(link));
        int second = partOf(network.to(link));
        if (first != second) {
            addedParents[first] = second;
            moved.add(first);
        }
    }

    /** Returns the node that stands for a node's part. */
    public int partOf(int node) {
        int part = fixedPartOf(node);
        while (addedParents[part] != part) {
            addedParents[part] = addedParents[addedParents[part]];
            part = addedParents[part];
        }
        return part;
    }

    private int fixedPartOf(int node) {
        int part = node;
        while (joinedAt[part] < height) {
            part = fixedParents[part];
        }
        return part;
    }
}
