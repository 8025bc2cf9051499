package dev.qpump.discriminant.internal.polytope;

import dev.qpump.discriminant.BarrierTie;
import java.util.ArrayList;
import java.util.List;

/**
 * An order of the barrier groups with two equalities: three equal groups, or two pairs. A small loop round it exchanges
 * neighbours at the two positions in turn, and so crosses six ties or four.
 */
public final class DoubleTie {
    private final int[] order;

    /** The two positions at which a group equals the next. The loop starts at the first. */
    private final int[] positions;

    /** Takes over the array. */
    public DoubleTie(int[] order, int position, int otherPosition) {
        this.order = order;
        positions = new int[] {position, otherPosition};
    }

    /**
     * Returns the face of a tie at which one more pair of neighbours is equal. The loop starts across that tie.
     *
     * @param merged an order in which the tie's first group stands for both
     * @param joined the position in it of the lower neighbour
     */
    public static DoubleTie of(BarrierTie tie, int[] merged, int joined) {
        int position = MergedOrder.positionOf(merged, tie.first());
        int[] order = MergedOrder.expanded(merged, position, tie.second());
        return new DoubleTie(order, position, joined < position ? joined : joined + 1);
    }

    /** Returns the number of ties that the loop crosses. */
    public int tieCount() {
        return Math.abs(positions[0] - positions[1]) == 1 ? 6 : 4;
    }

    /** Returns one of them, counting from 0. Its first group is the lower before it is crossed. */
    public BarrierTie tie(int step) {
        int[] reached = order.clone();
        for (int k = 0; k < step; k++) {
            int position = positions[k % 2];
            int lower = reached[position];
            reached[position] = reached[position + 1];
            reached[position + 1] = lower;
        }
        return BarrierTie.within(reached, positions[step % 2]);
    }

    /** Returns the groups of each height, from lowest to highest. */
    public List<List<Integer>> levels() {
        return levels(order, positions[0], positions[1]);
    }

    /** Returns the same for a single tie. */
    public static List<List<Integer>> levels(BarrierTie tie) {
        return levels(tie.order(), tie.position(), tie.position());
    }

    private static List<List<Integer>> levels(int[] order, int position, int otherPosition) {
        List<List<Integer>> levels = new ArrayList<>();
        for (int k = 0; k < order.length; k++) {
            if (k != position + 1 && k != otherPosition + 1) {
                levels.add(new ArrayList<>(1));
            }
            levels.get(levels.size() - 1).add(order[k]);
        }
        return levels;
    }
}
