package dev.qpump.protocol.internal.reduction;

import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import java.util.Arrays;

/** Orders rational constants: by their doubles where those are clearly apart, and else as fractions. */
final class ConstantOrder {
    private static final int RADIX_BITS = 16;

    /** Below this many values, clearing the counters costs more than comparing. */
    private static final int RADIX_FROM = 2048;

    private ConstantOrder() {}

    static int compare(FunctionList values, int a, int b) {
        double x = values.approximate(a);
        double y = values.approximate(b);
        return areApart(x, y) ? Double.compare(x, y) : values.rational(a).compareTo(values.rational(b));
    }

    private static boolean areApart(double x, double y) {
        return !DoubleInterval.around(x, x).overlaps(DoubleInterval.around(y, y));
    }

    /** Puts the groups in ascending order of their values, and returns their doubles in that order. */
    static double[] sort(int[] groups, FunctionList values) {
        double[] doubles = new double[groups.length];
        if (groups.length < RADIX_FROM) {
            sortExactly(groups, doubles, 0, groups.length, values);
            return doubles;
        }
        long[] keys = new long[groups.length];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = keyOf(values.approximate(groups[k]));
        }
        radixSort(keys, groups);
        for (int start = 0, end = 1; start < keys.length; end++) {
            doubles[end - 1] = valueOf(keys[end - 1]);
            if (end == keys.length || areApart(doubles[end - 1], valueOf(keys[end]))) {
                if (end - start > 1) {
                    sortExactly(groups, doubles, start, end, values);
                }
                start = end;
            }
        }
        return doubles;
    }

    /** Returns bits whose order without a sign is that of the doubles. */
    private static long keyOf(double value) {
        return flipNegative(Double.doubleToLongBits(value)) ^ Long.MIN_VALUE;
    }

    private static long flipNegative(long bits) {
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    private static double valueOf(long key) {
        return Double.longBitsToDouble(flipNegative(key ^ Long.MIN_VALUE));
    }

    private static void sortExactly(int[] groups, double[] doubles, int start, int end, FunctionList values) {
        Integer[] run = new Integer[end - start];
        Arrays.setAll(run, k -> groups[start + k]);
        Arrays.sort(run, (a, b) -> compare(values, a, b));
        for (int k = 0; k < run.length; k++) {
            groups[start + k] = run[k];
            doubles[start + k] = values.approximate(run[k]);
        }
    }

    /** Sorts unsigned keys with their payloads. The number of passes is even, so the result ends up in place. */
    private static void radixSort(long[] keys, int[] payloads) {
        long[][] keyBuffers = {keys, new long[keys.length]};
        int[][] payloadBuffers = {payloads, new int[keys.length]};
        for (int pass = 0; pass < Long.SIZE / RADIX_BITS; pass++) {
            int from = pass % 2;
            radixPass(
                    keyBuffers[from],
                    payloadBuffers[from],
                    keyBuffers[1 - from],
                    payloadBuffers[1 - from],
                    pass * RADIX_BITS);
        }
    }

    private static void radixPass(long[] keys, int[] payloads, long[] sortedKeys, int[] sortedPayloads, int shift) {
        int mask = (1 << RADIX_BITS) - 1;
        int[] starts = new int[mask + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit <= mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int k = 0; k < keys.length; k++) {
            int place = starts[(int) (keys[k] >>> shift) & mask]++;
            sortedKeys[place] = keys[k];
            sortedPayloads[place] = payloads[k];
        }
    }
}
