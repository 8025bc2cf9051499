package dev.qpump.segments.internal.minor;

/** Sorts positions by keys without boxing them, which the JDK cannot. */
final class PositionSort {
    private PositionSort() {}

    /** Returns the positions in ascending order of their keys, by a merge sort that moves the keys along. */
    static int[] ascending(double[] keys) {
        int size = keys.length;
        double[] sorted = keys.clone();
        double[] spareKeys = new double[size];
        int[] positions = new int[size];
        int[] spare = new int[size];
        for (int k = 0; k < size; k++) {
            positions[k] = k;
        }
        for (int run = 1; run < size; run *= 2) {
            for (int start = 0; start < size; start += 2 * run) {
                int middle = Math.min(start + run, size);
                int end = Math.min(middle + run, size);
                for (int k = start, left = start, right = middle; k < end; k++) {
                    int next = right == end || (left < middle && sorted[left] <= sorted[right]) ? left++ : right++;
                    spareKeys[k] = sorted[next];
                    spare[k] = positions[next];
                }
            }
            double[] freeKeys = sorted;
            int[] free = positions;
            sorted = spareKeys;
            positions = spare;
            spareKeys = freeKeys;
            spare = free;
        }
        return positions;
    }
}
