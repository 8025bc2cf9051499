package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The barrier half of a cell: an order of all barrier groups in which one ordered pair ties. Immutable. */
public final class BarrierTie {
    private final int[] order;
    private final int position;

    private BarrierTie(int[] order, int position) {
        this.order = order;
        this.position = position;
    }

    /**
     * Returns the tie of two groups, with the others below and above them from lowest to highest.
     *
     * @throws BadInputException unless the groups are {@code 0 .. b-1}, each once
     */
    public static BarrierTie of(List<Integer> below, int first, int second, List<Integer> above) {
        int[] order = new int[below.size() + 2 + above.size()];
        int length = 0;
        for (int group : below) {
            order[length++] = group;
        }
        order[length++] = first;
        order[length++] = second;
        for (int group : above) {
            order[length++] = group;
        }
        return within(order, below.size());
    }

    /**
     * Returns the tie of the group at a position with the next one, in an order of all groups from lowest to highest.
     *
     * @throws BadInputException unless the groups are {@code 0 .. b-1}, each once, and one follows the position
     */
    public static BarrierTie within(int[] order, int position) {
        boolean[] seen = new boolean[order.length];
        for (int group : order) {
            if (group < 0 || group >= order.length || seen[group]) {
                throw notEveryGroupOnce();
            }
            seen[group] = true;
        }
        if (position < 0 || position + 1 >= order.length) {
            throw new BadInputException("a tie needs two neighbours in the order");
        }
        return new BarrierTie(order.clone(), position);
    }

    /** Returns the first of the tied groups. */
    public int first() {
        return order[position];
    }

    /** Returns the second of the tied groups. */
    public int second() {
        return order[position + 1];
    }

    /** Returns the lower groups, from lowest to highest. */
    public int[] below() {
        return Arrays.copyOf(order, position);
    }

    /** Returns the higher groups, from lowest to highest. */
    public int[] above() {
        return Arrays.copyOfRange(order, position + 2, order.length);
    }

    /** Returns the same tie with its two groups exchanged. */
    public BarrierTie swapped() {
        int[] other = order.clone();
        other[position] = second();
        other[position + 1] = first();
        return new BarrierTie(other, position);
    }

    /** Returns the strict order next to the tie in which the first group is the lower. */
    public BarrierOrder firstLower(Network network) {
        return BarrierOrder.ofGroups(network, order);
    }

    /** Returns the order by name, as in {@code a < b = c < d}. */
    public String describe(Groups barriers) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < order.length; k++) {
            if (k > 0) {
                text.append(k == position + 1 ? " = " : " < ");
            }
            text.append(barriers.name(order[k]));
        }
        return text.toString();
    }

    /** Returns all groups from lowest to highest, with the first tied group just before the second. */
    public int[] order() {
        return order.clone();
    }

    /** Returns the place of the first tied group in the {@link #order()}, which is the number of groups below it. */
    public int position() {
        return position;
    }

    void requireIn(Network network) {
        if (order.length != network.barrierGroups().count()) {
            throw notEveryGroupOnce();
        }
    }

    private static BadInputException notEveryGroupOnce() {
        return new BadInputException("a cell must name every barrier group exactly once");
    }

    /** Returns the tie as tables list it, with the lower-numbered of its two groups first. */
    public BarrierTie canonical() {
        return first() < second() ? this : swapped();
    }

    /** Returns the order without the second tied group, so that the first stands for both. */
    public int[] merged() {
        int[] merged = Arrays.copyOf(order, order.length - 1);
        System.arraycopy(order, position + 2, merged, position + 1, merged.length - position - 1);
        return merged;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BarrierTie that && position == that.position && Arrays.equals(order, that.order);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(order) + position;
    }

    @Override
    public String toString() {
        return Arrays.toString(below()) + " < " + first() + " = " + second() + " < " + Arrays.toString(above());
    }
}
