package dev.qpump.segments.internal.minor;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import dev.qpump.network.Network;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a network when bounds on its barriers are known: a link in no minimal tree is deleted, and one that
 * is in all of them is contracted. Narrower bounds shrink it further, so that halving the period never returns to
 * the links that a longer span has settled. Links are numbered by position, and nodes anew. Immutable.
 */
public final class NetworkMinor {
    private final Network network;
    private final @Nullable NetworkMinor parent;
    private final int nodeCount;
    private final int[] links;
    private final int[] from;
    private final int[] to;

    /** The node that each node of the parent has become, and the positions there of the contracted links. */
    private final int[] images;

    private final IntList contracted;
    private @Nullable RootedForest contractedForest;

    private NetworkMinor(Network network) {
        this.network = network;
        parent = null;
        nodeCount = network.nodeCount();
        links = new int[network.linkCount()];
        from = new int[links.length];
        to = new int[links.length];
        for (int link = 0; link < links.length; link++) {
            links[link] = link;
            from[link] = network.from(link);
            to[link] = network.to(link);
        }
        images = new int[0];
        contracted = new IntList();
    }

    private NetworkMinor(NetworkMinor parent, IntList kept, IntList certain) {
        network = parent.network;
        this.parent = parent;
        contracted = certain;
        DisjointSets parts = new DisjointSets(parent.nodeCount);
        for (int k = 0; k < certain.size(); k++) {
            parts.union(parent.from[certain.get(k)], parent.to[certain.get(k)]);
        }
        images = new int[parent.nodeCount];
        int count = 0;
        for (int node = 0; node < images.length; node++) {
            images[node] = parts.find(node) == node ? count++ : -1;
        }
        for (int node = 0; node < images.length; node++) {
            images[node] = images[parts.find(node)];
        }
        nodeCount = count;
        links = new int[kept.size()];
        from = new int[links.length];
        to = new int[links.length];
        for (int k = 0; k < links.length; k++) {
            links[k] = parent.links[kept.get(k)];
            from[k] = images[parent.from[kept.get(k)]];
            to[k] = images[parent.to[kept.get(k)]];
        }
    }

    /** Returns the whole network. */
    public static NetworkMinor of(Network network) {
        return new NetworkMinor(network);
    }

    /** Returns the network that this is a minor of. */
    public Network network() {
        return network;
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    /** Returns the number of links. */
    public int size() {
        return links.length;
    }

    /** Returns the network's link at a position. They are in ascending order. */
    public int link(int position) {
        return links[position];
    }

    /** Returns the position of a link of the network, or a negative number if it is gone. */
    public int positionOf(int link) {
        return Arrays.binarySearch(links, link);
    }

    /** Returns the barrier group of the link at a position. */
    public int group(int position) {
        return network.barrierGroups().of(links[position]);
    }

    /** Returns the node that the link at a position leaves. */
    public int from(int position) {
        return from[position];
    }

    /** Returns the node that the link at a position enters. */
    public int to(int position) {
        return to[position];
    }

    /** Returns the node that a node of the network has become. */
    public int image(int node) {
        return parent == null ? node : images[parent.image(node)];
    }

    /** Returns the minor for barriers that are within the given bounds, by position. */
    public NetworkMinor within(double[] lows, double[] highs) {
        int[] byLow = PositionSort.ascending(lows);
        boolean[] bypassed = bypassed(byLow, lows, highs);
        DisjointSets parts = new DisjointSets(nodeCount);
        IntList treeLinks = new IntList();
        IntList rivals = new IntList();
        for (int position : byLow) {
            if (!bypassed[position]) {
                (parts.union(from[position], to[position]) ? treeLinks : rivals).add(position);
            }
        }
        double[] lowestRivals = new RootedForest(this, treeLinks).firstToSpan(rivals, lows);
        IntList kept = new IntList();
        IntList certain = new IntList();
        for (int position = 0; position < links.length; position++) {
            if (!bypassed[position]) {
                boolean unrivalled = Double.isNaN(lowestRivals[position]) || lowestRivals[position] > highs[position];
                (unrivalled ? certain : kept).add(position);
            }
        }
        return kept.size() == links.length ? this : new NetworkMinor(this, kept, certain);
    }

    /** Marks the links whose ends are joined by links that are surely lower. */
    private boolean[] bypassed(int[] byLow, double[] lows, double[] highs) {
        int[] byHigh = PositionSort.ascending(highs);
        boolean[] bypassed = new boolean[links.length];
        DisjointSets parts = new DisjointSets(nodeCount);
        int joined = 0;
        for (int position : byLow) {
            for (; joined < byHigh.length && highs[byHigh[joined]] < lows[position]; joined++) {
                parts.union(from[byHigh[joined]], to[byHigh[joined]]);
            }
            bypassed[position] = parts.find(from[position]) == parts.find(to[position]);
        }
        return bypassed;
    }

    /** Returns the sums, over each node of this minor, of inflows to the nodes of the network. */
    public RationalVector gathered(RationalVector inflows) {
        RationalVector.Builder gathered = RationalVector.builder();
        for (int entry = 0; entry < inflows.entryCount(); entry++) {
            gathered.add(image(inflows.indexAt(entry)), inflows.numeratorAt(entry), inflows.denominator());
        }
        return gathered.build();
    }

    /**
     * Extends a flow by position to one by link. Conservation fixes it on the contracted links.
     *
     * @param inflows what the whole flow must bring to the nodes of the network
     */
    RationalVector lift(RationalVector flow, RationalVector inflows) {
        if (parent == null) {
            return flow;
        }
        RationalVector.Builder kept = RationalVector.builder();
        RationalVector.Builder brought = RationalVector.builder();
        for (int entry = 0; entry < flow.entryCount(); entry++) {
            int position = parent.positionOf(links[flow.indexAt(entry)]);
            kept.add(position, flow.numeratorAt(entry), flow.denominator());
            brought.add(parent.to[position], flow.numeratorAt(entry), flow.denominator());
            brought.add(parent.from[position], flow.numeratorAt(entry).negate(), flow.denominator());
        }
        RootedForest forest = contractedForest;
        if (forest == null) {
            forest = new RootedForest(parent, contracted);
            contractedForest = forest;
        }
        RationalVector rest = forest.flow(parent.gathered(inflows).subtract(brought.build()));
        return parent.lift(kept.build().add(rest), inflows);
    }
}
