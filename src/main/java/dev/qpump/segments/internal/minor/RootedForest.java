package dev.qpump.segments.internal.minor;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.IntList;
import java.math.BigInteger;
import java.util.Arrays;

/** Links of a minor without a cycle, each part hung from a root. Immutable. */
final class RootedForest {
    private final NetworkMinor minor;

    /** The nodes part by part and by distance from the root, and each node's place in that order. */
    private final int[] rootFirst;

    private final int[] places;

    /** The position of the link from each node towards its root, or -1 at a root. */
    private final int[] up;

    RootedForest(NetworkMinor minor, IntList positions) {
        this.minor = minor;
        // The ends at each node are a linked list. The k-th link has the ends 2k and 2k + 1.
        int[] firstEnd = new int[minor.nodeCount()];
        int[] nextEnd = new int[2 * positions.size()];
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < nextEnd.length; end++) {
            int node = end % 2 == 0 ? minor.from(positions.get(end / 2)) : minor.to(positions.get(end / 2));
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        rootFirst = new int[firstEnd.length];
        places = new int[firstEnd.length];
        up = new int[firstEnd.length];
        Arrays.fill(up, -1);
        int queued = 0;
        int nextRoot = 0;
        for (int place = 0; place < up.length; place++) {
            if (place == queued) {
                // A part is done. The first later node that hangs from no link is the root of the next.
                while (up[nextRoot] >= 0) {
                    nextRoot++;
                }
                rootFirst[queued++] = nextRoot++;
            }
            int node = rootFirst[place];
            places[node] = place;
            for (int end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
                int position = positions.get(end / 2);
                if (position != up[node]) {
                    up[across(position, node)] = position;
                    rootFirst[queued++] = across(position, node);
                }
            }
        }
    }

    private int across(int position, int node) {
        return minor.from(position) + minor.to(position) - node;
    }

    /**
     * Returns, by position, the key of the first of the other links whose cycle runs through a link of the forest, or
     * NaN if none does. Each of the other links gets its own key.
     */
    double[] firstToSpan(IntList others, double[] keys) {
        double[] first = new double[minor.size()];
        Arrays.fill(first, Double.NaN);
        // Following these leads from a node to its nearest ancestor whose link upward is not yet spanned.
        int[] skips = new int[up.length];
        Arrays.setAll(skips, node -> node);
        for (int k = 0; k < others.size(); k++) {
            int other = others.get(k);
            first[other] = keys[other];
            int a = follow(skips, minor.from(other));
            int b = follow(skips, minor.to(other));
            while (a != b) {
                int deeper = places[a] > places[b] ? a : b;
                b = a + b - deeper;
                first[up[deeper]] = keys[other];
                skips[deeper] = across(up[deeper], deeper);
                a = follow(skips, deeper);
            }
        }
        return first;
    }

    private static int follow(int[] skips, int start) {
        int node = start;
        while (skips[node] != node) {
            skips[node] = skips[skips[node]];
            node = skips[node];
        }
        return node;
    }

    /** Returns, by position, the one flow in the forest that has the given inflows, which sum to 0 on each part. */
    RationalVector flow(RationalVector inflows) {
        BigInteger[] needs = new BigInteger[up.length];
        Arrays.fill(needs, BigInteger.ZERO);
        for (int entry = 0; entry < inflows.entryCount(); entry++) {
            needs[inflows.indexAt(entry)] = inflows.numeratorAt(entry);
        }
        RationalVector.Builder flow = RationalVector.builder();
        for (int place = up.length - 1; place > 0; place--) {
            int node = rootFirst[place];
            BigInteger need = needs[node];
            if (need.signum() != 0) {
                int parent = across(up[node], node);
                needs[parent] = needs[parent].add(need);
                flow.add(up[node], minor.to(up[node]) == node ? need : need.negate(), inflows.denominator());
            }
        }
        return flow.build();
    }
}
