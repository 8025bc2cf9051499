package dev.qpump.discriminant.internal.polytope;

import dev.qpump.LimitException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the orders of some groups that keep a partial order. A group is <i>inner</i> if another must be above it. The
 * inner groups are placed from the lowest up; each must come first among the groups that are <i>held back</i>, which
 * are the unplaced inner ones and all above them. In a random order it does so with a chance of one in their number.
 */
final class OrderCount {
    /** The limit on the sets of unplaced groups that one count may visit. */
    private static final int MAX_STATES = 2_000_000;

    private final BitSet inner = new BitSet();

    /** For each inner group, those that are placed before it. */
    private final BitSet[] before;

    /** For each other group, those that are below it. */
    private final List<BitSet> belowOuter = new ArrayList<>();

    /** The number of all orders, times that of the ways to permute twins. */
    private BigInteger whole = BigInteger.ONE;

    private OrderCount(int[] groups, BitSet[] lower) {
        for (int k = 0; k < groups.length; k++) {
            inner.or(lower[groups[k]]);
            whole = whole.multiply(BigInteger.valueOf(k + 1L));
        }
        for (int group : groups) {
            if (!inner.get(group)) {
                belowOuter.add(lower[group]);
            }
        }
        before = lower.clone();
        lineUpTwins(groups, lower);
    }

    /** Takes for each group all that must be below it. */
    static BigInteger of(int[] groups, BitSet[] lower) {
        return new OrderCount(groups, lower).count();
    }

    /** Twins have the same groups below and above them. One order of k twins is counted, for all k! of them. */
    private void lineUpTwins(int[] groups, BitSet[] lower) {
        BitSet[] higher = new BitSet[lower.length];
        Arrays.setAll(higher, group -> new BitSet());
        for (int group : groups) {
            for (int below = lower[group].nextSetBit(0); below >= 0; below = lower[group].nextSetBit(below + 1)) {
                higher[below].set(group);
            }
        }
        Map<List<BitSet>, BitSet> twins = new HashMap<>();
        for (int group = inner.nextSetBit(0); group >= 0; group = inner.nextSetBit(group + 1)) {
            BitSet earlier = twins.computeIfAbsent(List.of(lower[group], higher[group]), place -> new BitSet());
            before[group] = (BitSet) earlier.clone();
            before[group].or(lower[group]);
            earlier.set(group);
            whole = whole.multiply(BigInteger.valueOf(earlier.cardinality()));
        }
    }

    /** Fewer groups are held back after each step, so the divisors differ and each division of a factorial is exact. */
    private BigInteger count() {
        Map<BitSet, BigInteger> byUnplaced = Map.of(inner, whole);
        int states = 0;
        for (int left = inner.cardinality(); left > 0; left--) {
            Map<BitSet, BigInteger> next = new HashMap<>();
            for (Map.Entry<BitSet, BigInteger> state : byUnplaced.entrySet()) {
                placeOne(state.getKey(), state.getValue(), next);
                if (states + next.size() > MAX_STATES) {
                    throw new LimitException(
                            "counting the cells of a wall is past the limit of " + MAX_STATES + " partial orders");
                }
            }
            states += next.size();
            byUnplaced = next;
        }
        return byUnplaced.values().iterator().next();
    }

    private void placeOne(BitSet unplaced, BigInteger orders, Map<BitSet, BigInteger> next) {
        int heldBack = unplaced.cardinality();
        for (BitSet below : belowOuter) {
            heldBack += below.intersects(unplaced) ? 1 : 0;
        }
        BigInteger share = orders.divide(BigInteger.valueOf(heldBack));
        for (int group = unplaced.nextSetBit(0); group >= 0; group = unplaced.nextSetBit(group + 1)) {
            if (!before[group].intersects(unplaced)) {
                BitSet rest = (BitSet) unplaced.clone();
                rest.clear(group);
                next.merge(rest, share, BigInteger::add);
            }
        }
    }
}
