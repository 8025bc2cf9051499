package dev.qpump.discriminant.internal.polytope;

/** An order of the barrier groups in which the first of two tied groups stands for both. */
public final class MergedOrder {
    private MergedOrder() {}

    /** Returns the position of a group, which must be there. */
    public static int positionOf(int[] merged, int group) {
        int position = 0;
        while (merged[position] != group) {
            position++;
        }
        return position;
    }

    /** Returns the order of all groups, with the second tied group put back just above the position of the first. */
    public static int[] expanded(int[] merged, int position, int second) {
        int[] order = new int[merged.length + 1];
        System.arraycopy(merged, 0, order, 0, position + 1);
        order[position + 1] = second;
        System.arraycopy(merged, position + 1, order, position + 2, merged.length - position - 1);
        return order;
    }
}
