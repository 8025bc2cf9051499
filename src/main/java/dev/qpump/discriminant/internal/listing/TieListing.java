package dev.qpump.discriminant.internal.listing;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.internal.polytope.MergedOrder;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/** All orders in which one pair of barrier groups ties, in lexicographic order and constant memory. */
public final class TieListing implements Iterator<BarrierTie> {
    private final int first;
    private final int second;

    /** The groups without the second, for which the first stands. */
    private final int[] merged;

    private boolean more = true;

    public TieListing(int groupCount, int first, int second) {
        this.first = first;
        this.second = second;
        merged = IntStream.range(0, groupCount).filter(group -> group != second).toArray();
    }

    @Override
    public boolean hasNext() {
        return more;
    }

    @Override
    public BarrierTie next() {
        if (!more) {
            throw new NoSuchElementException();
        }
        int position = MergedOrder.positionOf(merged, first);
        int[] order = MergedOrder.expanded(merged, position, second);
        more = advance();
        return BarrierTie.within(order, position);
    }

    /** Steps to the next permutation, and returns false if there is none. */
    private boolean advance() {
        int pivot = merged.length - 2;
        while (pivot >= 0 && merged[pivot] > merged[pivot + 1]) {
            pivot--;
        }
        if (pivot < 0) {
            return false;
        }
        int larger = merged.length - 1;
        while (merged[larger] < merged[pivot]) {
            larger--;
        }
        swap(pivot, larger);
        for (int i = pivot + 1, j = merged.length - 1; i < j; i++, j--) {
            swap(i, j);
        }
        return true;
    }

    private void swap(int i, int j) {
        int kept = merged[i];
        merged[i] = merged[j];
        merged[j] = kept;
    }
}
