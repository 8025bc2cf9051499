package dev.qpump.explore.internal.graphs;

import dev.qpump.internal.IntList;

/**
 * Every pair of disjoint sets of nodes that can be the lowest groups J and K. How the other nodes are grouped changes
 * no wall of that pair, so the pairs cover all groupings of the energies.
 */
public final class EnergyPairs {
    private final int[] sets;

    public EnergyPairs(int nodes, boolean singlesOnly) {
        IntList pairs = new IntList();
        for (int size = 2; size <= (singlesOnly ? 2 : nodes); size++) {
            for (int both = 0; both < 1 << nodes; both++) {
                int others = Integer.bitCount(both) == size ? both & (both - 1) : 0;
                for (int k = others; k != 0; k = (k - 1) & others) {
                    pairs.add(both & ~k);
                    pairs.add(k);
                }
            }
        }
        sets = pairs.toArray();
    }

    public int count() {
        return sets.length / 2;
    }

    public int j(int pair) {
        return sets[2 * pair];
    }

    public int k(int pair) {
        return sets[2 * pair + 1];
    }

    /** Fills in the sum of the values over every set of nodes. */
    public static void sumOverSets(long[] byNode, long[] bySet) {
        for (int set = 1; set < bySet.length; set++) {
            bySet[set] = bySet[set & (set - 1)] + byNode[Integer.numberOfTrailingZeros(set)];
        }
    }

    /** Returns the mean over K less the mean over J, times {@link #sizeProduct}. */
    public long difference(int pair, long[] bySet) {
        return bySet[k(pair)] * Integer.bitCount(j(pair)) - bySet[j(pair)] * Integer.bitCount(k(pair));
    }

    public int sizeProduct(int pair) {
        return Integer.bitCount(j(pair)) * Integer.bitCount(k(pair));
    }
}
