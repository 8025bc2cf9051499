package dev.qpump.discriminant.internal.polytope;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Inequality;
import dev.qpump.internal.IntList;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A partial order of barrier groups: the inequalities under which one set of minimal trees holds. */
public final class Precedence {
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
        // A cover is coded as one number, which sorts without boxing: its lower group, then its higher, as digits.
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

    /** Returns a tie of the two groups of a cover, in an order that keeps all inequalities. */
    public BarrierTie closing(Inequality cover) {
        return BarrierTie.within(closingOrder(cover), countBelow(cover));
    }

    /** Returns an order that keeps all inequalities, with the two groups of a cover as neighbours. */
    public int[] closingOrder(Inequality cover) {
        int[] order = new int[ascending.length];
        int position = countBelow(cover);
        order[position] = cover.lower();
        order[position + 1] = cover.higher();
        int early = 0;
        int late = position + 2;
        for (int group : ascending) {
            if (group != cover.lower() && group != cover.higher()) {
                order[lower[cover.higher()].get(group) ? early++ : late++] = group;
            }
        }
        return order;
    }

    /** Returns how many other groups must be below the two of a cover. */
    public int countBelow(Inequality cover) {
        return lower[cover.higher()].cardinality() - 1;
    }

    /** Counts the orders that keep all inequalities. */
    public BigInteger orderCount() {
        return OrderCount.of(ascending, lower);
    }
}
