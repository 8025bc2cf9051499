package dev.qpump.exact.internal.sparse;

import dev.qpump.internal.IntList;

/**
 * A few unknowns, the seeds, from which the others follow one by one, each from an equation in which it is the last
 * (zero forcing). A square lattice has about as many seeds as its side is long.
 */
final class ForcingOrder {
    final Equations equations;
    final int[] seeds;

    /** Every equation, in an order in which each has at most one unknown that is no seed and in no earlier one. */
    final int[] sequence;

    private final boolean[] known;

    /** How many of each equation's unknowns are not yet known. */
    private final int[] open;

    /** The equations that have come down to one such unknown, in order. */
    private final IntList ready = new IntList();

    ForcingOrder(Equations equations) {
        this.equations = equations;
        known = new boolean[equations.count()];
        open = new int[equations.count()];
        for (int i = 0; i < open.length; i++) {
            open[i] = equations.unknowns[i].length;
            if (open[i] == 1) {
                ready.add(i);
            }
        }
        IntList chosen = new IntList();
        int used = force(0);
        for (int unknown : breadthFirst()) {
            if (!known[unknown]) {
                chosen.add(unknown);
                learn(unknown);
                used = force(used);
            }
        }
        seeds = chosen.toArray();
        sequence = ready.toArray();
    }

    /** Returns the seeds' entries of a vector. */
    long[] ofSeeds(long[] values) {
        long[] chosen = new long[seeds.length];
        for (int k = 0; k < seeds.length; k++) {
            chosen[k] = values[seeds[k]];
        }
        return chosen;
    }

    /** Learns the last unknown of each ready equation from the given one on, and returns their number. */
    private int force(int from) {
        for (int k = from; k < ready.size(); k++) {
            for (int unknown : equations.unknowns[ready.get(k)]) {
                if (!known[unknown]) {
                    learn(unknown);
                }
            }
        }
        return ready.size();
    }

    private void learn(int unknown) {
        known[unknown] = true;
        for (int equation : equations.unknowns[unknown]) {
            if (--open[equation] == 1) {
                ready.add(equation);
            }
        }
    }

    /** Seeds that are taken in this order lie next to what is known, where they set off the most. */
    private int[] breadthFirst() {
        boolean[] seen = new boolean[equations.count()];
        IntList order = new IntList();
        for (int start = 0, next = 0; start < seen.length; start++) {
            if (!seen[start]) {
                seen[start] = true;
                order.add(start);
            }
            for (; next < order.size(); next++) {
                for (int neighbour : equations.unknowns[order.get(next)]) {
                    if (!seen[neighbour]) {
                        seen[neighbour] = true;
                        order.add(neighbour);
                    }
                }
            }
        }
        return order.toArray();
    }
}
