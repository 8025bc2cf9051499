package dev.qpump.exact.internal.ordering;

import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import java.util.Arrays;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff, 1996). An eliminated index lives on as
 * the clique of its neighbours, so the graph never grows. Hubs are left to the end, as updating them is quadratic.
 */
public final class MinimumDegree {
    private static final int NONE = -1;
    private static final int[] EMPTY = {};

    /** A hub has more neighbours than this, below which updates are cheap, and than twice the root of the size. */
    private static final int LEAST_HUB_DEGREE = 32;

    /** For an index still to go: the cliques that hold it, then its other neighbours. For a clique: its members. */
    private final int[][] lists;

    private final int[] cliqueCounts;
    private final int[] lengths;
    private final int[] degrees;
    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] stamps;

    /** How many members of each clique the newest clique lacks. */
    private final int[] outside;

    private final int[] scratch;
    private final int[] positions;
    private int placed;
    private int waiting;
    private int least;

    private MinimumDegree(int size, int[] first, int[] second) {
        lists = neighbours(size, first, second);
        cliqueCounts = new int[size];
        lengths = new int[size];
        degrees = new int[size];
        heads = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        stamps = new int[size + 1];
        outside = new int[size];
        scratch = new int[size + 1];
        positions = new int[size + 1];
        Arrays.fill(heads, NONE);
        Arrays.fill(positions, NONE);
        boolean[] skipped = new boolean[size + 1];
        skipped[size] = true;
        boolean[] hubs = new boolean[size];
        for (int i = 0; i < size; i++) {
            long degree = keepNeighbours(i, lists[i].length, skipped, -1 - i);
            hubs[i] = degree > LEAST_HUB_DEGREE && degree * degree > 4L * size;
        }
        System.arraycopy(hubs, 0, skipped, 0, size);
        for (int i = size - 1; i >= 0; i--) {
            if (!skipped[i]) {
                enqueue(i, keepNeighbours(i, lengths[i], skipped, -1 - size - i));
                waiting++;
            }
        }
    }

    private static int[][] neighbours(int size, int[] first, int[] second) {
        int[][] lists = GroundedLaplacian.incidence(size, first, second);
        for (int index = 0; index <= size; index++) {
            for (int k = 0; k < lists[index].length; k++) {
                int pair = lists[index][k];
                lists[index][k] = first[pair] == index ? second[pair] : first[pair];
            }
        }
        return lists;
    }

    /** Returns the position of each index in the graph of these pairs. The ground, {@code size}, stays last. */
    public static int[] positions(int size, int[] first, int[] second) {
        MinimumDegree order = new MinimumDegree(size, first, second);
        while (order.waiting > 0) {
            order.eliminateLeast();
        }
        for (int i = 0; i <= size; i++) {
            if (order.positions[i] == NONE) {
                order.positions[i] = order.placed++;
            }
        }
        return order.positions;
    }

    /** Drops repeated neighbours, and skipped ones; returns how many are left. */
    private int keepNeighbours(int index, int length, boolean[] skipped, int stamp) {
        int[] list = lists[index];
        int count = 0;
        for (int k = 0; k < length; k++) {
            if (stamps[list[k]] != stamp && !skipped[list[k]]) {
                stamps[list[k]] = stamp;
                list[count++] = list[k];
            }
        }
        lengths[index] = count;
        return count;
    }

    private void eliminateLeast() {
        while (heads[least] == NONE) {
            least++;
        }
        int pivot = heads[least];
        place(pivot);
        int stamp = placed;
        int[] clique = formClique(pivot, stamp);
        if (clique.length == waiting) {
            for (int member : clique) {
                place(member);
            }
            return;
        }
        for (int member : clique) {
            for (int k = 0; k < cliqueCounts[member]; k++) {
                int other = lists[member][k];
                outside[other] = (stamps[other] == stamp ? outside[other] : lists[other].length) - 1;
                stamps[other] = stamp;
            }
        }
        for (int member : clique) {
            long degree = clique.length - 1 + relink(member, pivot, stamp);
            dequeue(member);
            enqueue(member, (int) Math.min(degree, Math.min(waiting - 1, degrees[member] + clique.length - 2)));
        }
    }

    /** Stamps and returns the pivot's neighbours, whose clique absorbs those that held the pivot. */
    private int[] formClique(int pivot, int stamp) {
        stamps[pivot] = stamp;
        int[] list = lists[pivot];
        int count = gather(list, cliqueCounts[pivot], lengths[pivot], stamp, 0);
        for (int k = 0; k < cliqueCounts[pivot]; k++) {
            count = gather(lists[list[k]], 0, lists[list[k]].length, stamp, count);
            lists[list[k]] = EMPTY;
        }
        lists[pivot] = Arrays.copyOf(scratch, count);
        return lists[pivot];
    }

    private int gather(int[] list, int from, int to, int stamp, int gathered) {
        int count = gathered;
        for (int k = from; k < to; k++) {
            if (stamps[list[k]] != stamp) {
                stamps[list[k]] = stamp;
                scratch[count++] = list[k];
            }
        }
        return count;
    }

    /** Replaces all that the pivot's clique covers by that clique; returns a bound on the neighbours outside it. */
    private long relink(int member, int pivot, int stamp) {
        int[] list = lists[member];
        long degree = 0;
        int count = 0;
        for (int k = 0; k < cliqueCounts[member]; k++) {
            if (outside[list[k]] > 0) {
                degree += outside[list[k]];
                list[count++] = list[k];
            } else {
                lists[list[k]] = EMPTY;
            }
        }
        int cliques = count;
        for (int k = cliqueCounts[member]; k < lengths[member]; k++) {
            if (stamps[list[k]] != stamp) {
                list[count++] = list[k];
            }
        }
        // The pivot, or a clique that held it, has left the list, so there is room.
        list[count] = list[cliques];
        list[cliques] = pivot;
        cliqueCounts[member] = cliques + 1;
        lengths[member] = count + 1;
        return degree + count - cliques;
    }

    private void place(int index) {
        dequeue(index);
        positions[index] = placed++;
        waiting--;
    }

    private void enqueue(int index, int degree) {
        degrees[index] = degree;
        previous[index] = NONE;
        next[index] = heads[degree];
        if (next[index] != NONE) {
            previous[next[index]] = index;
        }
        heads[degree] = index;
        least = Math.min(least, degree);
    }

    private void dequeue(int index) {
        if (next[index] != NONE) {
            previous[next[index]] = previous[index];
        }
        if (previous[index] == NONE) {
            heads[degrees[index]] = next[index];
        } else {
            next[previous[index]] = next[index];
        }
    }
}
