package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Links without a cycle. They join the nodes into parts, each with one root. Immutable. */
public final class Forest {
    private final Network network;
    private final int[] links;

    /** Each node's link towards its root, or -1 at a root. */
    private final int[] up;

    /** The nodes other than roots, each before its parent, and each node's place in that order. */
    private final int[] leavesFirst;

    private final int[] places;
    private final int[] parts;

    /** Peels leaves. The one link that a leaf has left is the exclusive or of all that it has had. */
    private Forest(Network network, int[] links) {
        this.network = network;
        this.links = links;
        int[] degrees = new int[network.nodeCount()];
        up = new int[degrees.length];
        for (int link : links) {
            degrees[network.from(link)]++;
            degrees[network.to(link)]++;
            up[network.from(link)] ^= link;
            up[network.to(link)] ^= link;
        }
        leavesFirst = new int[links.length];
        places = new int[degrees.length];
        Arrays.fill(places, -1);
        int peeled = 0;
        for (int start = 0; start < degrees.length; start++) {
            for (int node = start; degrees[node] == 1; node = parent(node)) {
                degrees[node] = 0;
                degrees[parent(node)]--;
                up[parent(node)] ^= up[node];
                places[node] = peeled;
                leavesFirst[peeled++] = node;
            }
        }
        if (peeled < links.length) {
            throw new BadInputException("the links of a forest must not close a cycle");
        }
        parts = new int[degrees.length];
        for (int node = 0, count = 0; node < parts.length; node++) {
            if (places[node] < 0) {
                up[node] = -1;
                parts[node] = count++;
            }
        }
        for (int place = peeled - 1; place >= 0; place--) {
            parts[leavesFirst[place]] = parts[parent(leavesFirst[place])];
        }
    }

    /**
     * Returns the forest of the given links.
     *
     * @throws BadInputException if they close a cycle
     */
    public static Forest of(Network network, int... links) {
        return new Forest(network, links.clone());
    }

    /** Returns the links. */
    public int[] links() {
        return links.clone();
    }

    /** Returns the number of parts. */
    public int partCount() {
        return parts.length - links.length;
    }

    /** Returns a node's part, from 0. Without links, that is the node's own number. */
    public int partOf(int node) {
        return parts[node];
    }

    /** Returns the link from a node towards its root, or -1 at a root. */
    public int linkTowardRoot(int node) {
        return up[node];
    }

    /** Returns the next node towards the root, or -1 at a root. */
    public int parent(int node) {
        return up[node] < 0 ? -1 : network.from(up[node]) + network.to(up[node]) - node;
    }

    /**
     * Returns the one current within the forest that has the given boundary. It visits only the links that carry it.
     *
     * @param inflows inflow minus outflow, indexed by node
     * @throws BadInputException if the inflows do not sum to zero within each part
     */
    public Current current(RationalVector inflows) {
        TreeMap<Integer, BigInteger> needs = new TreeMap<>();
        for (int entry = 0; entry < inflows.entryCount(); entry++) {
            needs.put(turn(inflows.indexAt(entry)), inflows.numeratorAt(entry));
        }
        RationalVector.Builder current = RationalVector.builder();
        for (Map.Entry<Integer, BigInteger> next = needs.pollFirstEntry();
                next != null;
                next = needs.pollFirstEntry()) {
            BigInteger need = next.getValue();
            if (need.signum() != 0) {
                if (next.getKey() >= links.length) {
                    throw new BadInputException("the inflows of a flow must sum to zero");
                }
                int node = leavesFirst[next.getKey()];
                current.add(up[node], network.to(up[node]) == node ? need : need.negate(), inflows.denominator());
                needs.merge(turn(parent(node)), need, BigInteger::add);
            }
        }
        return Current.of(network, current.build());
    }

    /** Compares two nodes in an order in which each comes before its parent. */
    public boolean comesBefore(int node, int other) {
        return turn(node) < turn(other);
    }

    /** Roots have their turns after all other nodes. */
    private int turn(int node) {
        return places[node] >= 0 ? places[node] : links.length + parts[node];
    }
}
