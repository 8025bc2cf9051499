package dev.qpump.discriminant.internal.polytope;

import dev.qpump.LimitException;
import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Inequality;
import dev.qpump.internal.IntList;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A partial order of barrier groups: the inequalities under which one set of minimal trees holds. */
public final class Precedence {
    static final int MAX_STATES = 2_000_000;

    /** The groups in some order that keeps the inequalities. */
    private final int[] ascending;

    /** For each group, all that must be strictly lower. The sets never change, and may be shared. */
    private final BitSet[] lower;

    private Precedence(int[] ascending, BitSet[] lower) {
        this.ascending = ascending;
        this.lower = lower;
    }

    /** Returns the inequalities under which the minimal trees of a strict order stay the same. */
    public static Precedence of(Network network, int[] order) {
        TreePaths paths = new TreePaths(network, order);
        BitSet[] direct = new BitSet[order.length];
        Arrays.setAll(direct, group -> new BitSet());
        for (int link = 0; link < network.linkCount(); link++) {
            paths.addGroups(link, direct[network.barrierGroups().of(link)]);
        }
        return new Precedence(order, closure(order, direct));
    }

    /** Adds, in place, the inequalities that follow from the direct ones. */
    private static BitSet[] closure(int[] ascending, BitSet[] lower) {
        for (int group : ascending) {
            BitSet all = lower[group];
            all.clear(group);
            for (int below = all.nextSetBit(0); below >= 0; below = all.nextSetBit(below + 1)) {
                all.or(lower[below]);
            }
        }
        return lower;
    }

    /** Returns what is left where the groups of a cover are equal. The tie's first group stands for both. */
    public Precedence at(BarrierTie tie) {
        int first = tie.first();
        int second = tie.second();
        BitSet belowBoth = (BitSet) lower[second].clone();
        belowBoth.or(lower[first]);
        belowBoth.clear(first);
        BitSet[] merged = lower.clone();
        merged[first] = belowBoth;
        for (int group : tie.above()) {
            if (lower[group].get(first) || lower[group].get(second)) {
                merged[group] = (BitSet) lower[group].clone();
                merged[group].or(belowBoth);
                merged[group].set(first);
                merged[group].clear(second);
            }
        }
        return new Precedence(tie.merged(), merged);
    }

    /** Returns the inequalities that no others imply, sorted by their lower and then their higher group. */
    public List<Inequality> covers() {
        IntList codes = new IntList(2 * lower.length);
        BitSet next = new BitSet(lower.length);
        for (int higher : ascending) {
            next.or(lower[higher]);
            for (int below = next.nextSetBit(0); below >= 0; below = next.nextSetBit(below + 1)) {
                next.andNot(lower[below]);
            }
            for (int below = next.nextSetBit(0); below >= 0; below = next.nextSetBit(below + 1)) {
                codes.add(below * lower.length + higher);
            }
            next.clear();
        }
        int[] sorted = codes.toArray();
        Arrays.sort(sorted);
        Inequality[] covers = new Inequality[sorted.length];
        for (int k = 0; k < covers.length; k++) {
            covers[k] = new Inequality(sorted[k] / lower.length, sorted[k] % lower.length);
        }
        return List.of(covers);
    }

    /** Returns an order that keeps all inequalities, with the two groups of a cover as neighbours. */
    public BarrierTie closing(Inequality cover) {
        int[] order = new int[ascending.length];
        int position = lower[cover.higher()].cardinality() - 1;
        order[position] = cover.lower();
        order[position + 1] = cover.higher();
        int early = 0;
        int late = position + 2;
        for (int group : ascending) {
            if (group != cover.lower() && group != cover.higher()) {
                order[lower[cover.higher()].get(group) ? early++ : late++] = group;
            }
        }
        return BarrierTie.within(order, position);
    }

    /** Counts the orders that keep all inequalities. Only groups that something must be above are searched over. */
    public BigInteger orderCount() {
        BitSet inner = new BitSet();
        Arrays.stream(ascending).forEach(group -> inner.or(lower[group]));
        Counter counter = new Counter(inner);
        BitSet none = new BitSet();
        return counter.completions(none).multiply(rising(counter.after(none), ascending.length));
    }

    /** Returns (from + 1)(from + 2) ... to: the ways to insert that many free items into a list of {@code from}. */
    private static BigInteger rising(int from, int to) {
        BigInteger product = BigInteger.ONE;
        for (int factor = from + 1; factor <= to; factor++) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return product;
    }

    /** Counts by the set of inner groups placed so far. */
    private final class Counter {
        private final BitSet inner;
        private final Map<BitSet, BigInteger> known = new HashMap<>();

        Counter(BitSet inner) {
            this.inner = inner;
        }

        private boolean isReady(int group, BitSet placed) {
            BitSet below = lower[group];
            for (int each = below.nextSetBit(0); each >= 0; each = below.nextSetBit(each + 1)) {
                if (!placed.get(each)) {
                    return false;
                }
            }
            return true;
        }

        /** Returns how many groups cannot come before the next inner one. */
        int after(BitSet placed) {
            int count = 0;
            for (int group : ascending) {
                count += (inner.get(group) ? placed.get(group) : isReady(group, placed)) ? 0 : 1;
            }
            return count;
        }

        /** Returns the orders of those groups. */
        BigInteger completions(BitSet placed) {
            BigInteger count = placed.equals(inner) ? BigInteger.ONE : known.get(placed);
            if (count != null) {
                return count;
            }
            count = BigInteger.ZERO;
            int remaining = after(placed);
            for (int group = inner.nextSetBit(0); group >= 0; group = inner.nextSetBit(group + 1)) {
                if (!placed.get(group) && isReady(group, placed)) {
                    BitSet more = (BitSet) placed.clone();
                    more.set(group);
                    count = count.add(completions(more).multiply(rising(after(more), remaining - 1)));
                }
            }
            known.put(placed, count);
            if (known.size() > MAX_STATES) {
                throw new LimitException(
                        "counting the cells of a wall is past the limit of " + MAX_STATES + " partial orders");
            }
            return count;
        }
    }
}
