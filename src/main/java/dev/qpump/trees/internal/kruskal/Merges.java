package dev.qpump.trees.internal.kruskal;

import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import dev.qpump.network.Forest;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Kruskal's algorithm, level by level, with its history in flat arrays. A <em>merge</em> is a connected part that the
 * links of one level form from the parts below, its children: a reduced derived subgraph. It starts from the parts of a
 * forest that is contracted beforehand, called nodes here. Parts are numbered with those nodes first and then the
 * merges, so a child's number is below its parent's.
 */
public final class Merges {
    private final Network network;
    private final Forest contracted;
    private final IntList childStarts;
    private final IntList children;
    private final IntList linkStarts;
    private final IntList links;

    /** The two ends of each link, as positions among its merge's children. */
    private final IntList ends;

    /** The nodes of a part are {@code size} steps along {@link #next} from its head. */
    private final IntList heads;

    private final IntList sizes;
    private final int[] next;

    /** Keeps or drops the links whose ends are joined below their own level. */
    public Merges(Network network, Forest contracted, LinkLevels levels, boolean keepBypassed) {
        this.network = network;
        this.contracted = contracted;
        int nodes = contracted.partCount();
        childStarts = new IntList(nodes + 1);
        children = new IntList(2 * nodes);
        linkStarts = new IntList(nodes + 1);
        links = new IntList(nodes);
        ends = new IntList(2 * nodes);
        heads = new IntList(nodes);
        sizes = new IntList(nodes);
        next = new int[nodes];
        childStarts.add(0);
        linkStarts.add(0);
        OpenParts parts = new OpenParts(keepBypassed);
        for (int level = 0; level < levels.levelCount(); level++) {
            parts.addLevel(levels, levels.start(level), levels.start(level + 1));
        }
    }

    public Network network() {
        return network;
    }

    public Forest contracted() {
        return contracted;
    }

    /** Returns the contracted node that a link leaves. */
    public int from(int link) {
        return contracted.partOf(network.from(link));
    }

    public int to(int link) {
        return contracted.partOf(network.to(link));
    }

    public int count() {
        return heads.size();
    }

    public int childCount(int merge) {
        return childStarts.get(merge + 1) - childStarts.get(merge);
    }

    /** Returns the child as a part. */
    public int child(int merge, int position) {
        return children.get(childStarts.get(merge) + position);
    }

    public int linkCount(int merge) {
        return linkStarts.get(merge + 1) - linkStarts.get(merge);
    }

    public int link(int merge, int position) {
        return links.get(linkStarts.get(merge) + position);
    }

    public int fromChild(int merge, int position) {
        return ends.get(2 * (linkStarts.get(merge) + position));
    }

    public int toChild(int merge, int position) {
        return ends.get(2 * (linkStarts.get(merge) + position) + 1);
    }

    public boolean hasCycle(int merge) {
        return linkCount(merge) >= childCount(merge);
    }

    /** Returns the merge that a part is, or a negative number for a single node. */
    public int mergeOf(int part) {
        return part - next.length;
    }

    public int size(int part) {
        return part < next.length ? 1 : sizes.get(mergeOf(part));
    }

    public int firstNode(int part) {
        return part < next.length ? part : heads.get(mergeOf(part));
    }

    public int nextNode(int node) {
        return next[node];
    }

    /** Returns the merges that a path in a minimal tree between two of the nodes may cross. */
    public BitSet crossedBetween(int[] nodes) {
        int[] positions = new int[next.length];
        for (int k = 0, node = firstNode(next.length + count() - 1); k < next.length; k++, node = next[node]) {
            positions[node] = k;
        }
        BitSet terminals = new BitSet();
        Arrays.stream(nodes).forEach(node -> terminals.set(positions[contracted.partOf(node)]));
        BitSet crossed = new BitSet();
        for (int merge = count() - 1; merge >= 0; merge--) {
            int touched = 0;
            for (int k = 0; k < childCount(merge); k++) {
                int start = positions[firstNode(child(merge, k))];
                int found = terminals.nextSetBit(start);
                touched += found >= 0 && found < start + size(child(merge, k)) ? 1 : 0;
            }
            for (int k = 0; k < linkCount(merge) && touched > 1; k++) {
                crossed.set(merge);
                terminals.set(positions[from(link(merge, k))]);
                terminals.set(positions[to(link(merge, k))]);
            }
        }
        return crossed;
    }

    /** The state that is needed only while the merges are found. Arrays are indexed by union-find root. */
    private final class OpenParts {
        private final boolean keepBypassed;
        private final DisjointSets sets = new DisjointSets(next.length);
        private final int[] partOf = new int[next.length];
        private final int[] tailOf = new int[next.length];
        private final int[] positionOf = new int[next.length];
        private int openHead = -1;
        private int openTail;

        OpenParts(boolean keepBypassed) {
            this.keepBypassed = keepBypassed;
            for (int node = 0; node < next.length; node++) {
                partOf[node] = node;
                tailOf[node] = node;
            }
            Arrays.fill(positionOf, -1);
        }

        void addLevel(LinkLevels levels, int start, int end) {
            if (end - start != 1) {
                addSeveral(levels, start, end);
                return;
            }
            int link = levels.link(start);
            int from = sets.find(from(link));
            int to = sets.find(to(link));
            if (sets.union(from, to) || keepBypassed) {
                addLink(link, from, to);
                close(sets.find(from));
                positionOf[from] = -1;
                positionOf[to] = -1;
            }
        }

        private void addSeveral(LinkLevels levels, int start, int end) {
            int[] from = new int[end - start];
            int[] to = new int[end - start];
            for (int k = 0; k < from.length; k++) {
                from[k] = sets.find(from(levels.link(start + k)));
                to[k] = sets.find(to(levels.link(start + k)));
            }
            for (int k = 0; k < from.length; k++) {
                sets.union(from[k], to[k]);
            }
            // Each entry is a root above the position of a link, so sorting brings the links of a merge together.
            long[] byRoot = new long[from.length];
            int kept = 0;
            for (int k = 0; k < from.length; k++) {
                if (keepBypassed || from[k] != to[k]) {
                    byRoot[kept++] = (long) sets.find(from[k]) << Integer.SIZE | k;
                }
            }
            Arrays.sort(byRoot, 0, kept);
            for (int i = 0; i < kept; i++) {
                int root = rootIn(byRoot[i]);
                int k = (int) byRoot[i];
                addLink(levels.link(start + k), from[k], to[k]);
                if (i + 1 == kept || rootIn(byRoot[i + 1]) != root) {
                    close(root);
                }
            }
            for (int k = 0; k < from.length; k++) {
                positionOf[from[k]] = -1;
                positionOf[to[k]] = -1;
            }
        }

        private static int rootIn(long entry) {
            return (int) (entry >> Integer.SIZE);
        }

        private void addLink(int link, int fromRoot, int toRoot) {
            links.add(link);
            ends.add(childPosition(fromRoot));
            ends.add(childPosition(toRoot));
        }

        private int childPosition(int root) {
            if (positionOf[root] < 0) {
                positionOf[root] = children.size() - childStarts.get(count());
                children.add(partOf[root]);
                if (openHead < 0) {
                    openHead = firstNode(partOf[root]);
                } else {
                    next[openTail] = firstNode(partOf[root]);
                }
                openTail = tailOf[root];
            }
            return positionOf[root];
        }

        private void close(int root) {
            partOf[root] = next.length + count();
            tailOf[root] = openTail;
            heads.add(openHead);
            sizes.add(sets.size(root));
            childStarts.add(children.size());
            linkStarts.add(links.size());
            openHead = -1;
        }
    }
}
