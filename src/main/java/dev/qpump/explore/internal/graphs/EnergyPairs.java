package dev.qpump.explore.internal.graphs;

import dev.qpump.internal.IntList;

/**
 * Every pair of disjoint sets of nodes that can be the lowest groups J and K. How the other nodes are grouped changes
 * no wall of that pair, so the pairs cover all groupings of the energies. A set has one bit for each node. Immutable.
 */
public final class EnergyPairs {
    private final int[] js;
    private final int[] ks;

    public EnergyPairs(int nodes, boolean singlesOnly) {
        IntList firsts = new IntList();
        IntList seconds = new IntList();
        int largest = singlesOnly ? 2 : nodes;
        for (int size = 2; size <= largest; size++) {
            for (int both = 0; both < 1 << nodes; both++) {
                if (Integer.bitCount(both) != size) {
                    continue;
                }
                // J keeps the least node, and K is each set of the others in turn.
                int others = both & (both - 1);
                for (int k = others; k != 0; k = (k - 1) & others) {
                    firsts.add(both & ~k);
                    seconds.add(k);
                }
            }
        }
        js = firsts.toArray();
        ks = seconds.toArray();
    }

    public int count() {
        return js.length;
    }

    public int j(int pair) {
        return js[pair];
    }

    public int k(int pair) {
        return ks[pair];
    }

    public int sizeJ(int pair) {
        return Integer.bitCount(js[pair]);
    }

    public int sizeK(int pair) {
        return Integer.bitCount(ks[pair]);
    }

    /** Fills in the sum of the values over every set of nodes. The value of node 0 is taken to be 0. */
    public static void sumOverSets(long[] byNode, long[] bySet) {
        for (int set = 2; set < bySet.length; set += 2) {
            bySet[set] = bySet[set & (set - 1)] + byNode[Integer.numberOfTrailingZeros(set)];
            bySet[set + 1] = bySet[set];
        }
    }

    /** Returns the mean over K less the mean over J, times {@link #sizeProduct}. */
    public long difference(int pair, long[] bySet) {
        return bySet[ks[pair]] * sizeJ(pair) - bySet[js[pair]] * sizeK(pair);
    }

    public int sizeProduct(int pair) {
        return sizeJ(pair) * sizeK(pair);
    }
}
