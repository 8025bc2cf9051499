package dev.qpump.proof.internal.checking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Ranks rational constants exactly. Each is sorted as one long: the leading bits of a rough value, then its member's
 * number. Only those whose leading bits are equal or adjacent are compared as fractions. The engine ranks its
 * constants with other code; the checker has its own on purpose.
 */
final class RankedConstants {
    /** Dropping at least this many bits makes one step of what is left far larger than the error of a rough value. */
    private static final int MIN_MEMBER_BITS = 8;

    private final IntFunction<BigFraction> exactValue;
    private final int memberBits;
    private final long[] keys;
    private int size;

    RankedConstants(int memberCount, IntFunction<BigFraction> exactValue) {
        this.exactValue = exactValue;
        memberBits = Math.max(MIN_MEMBER_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(memberCount));
        keys = new long[memberCount];
    }

    /** Takes a member's value to within a few ulps. */
    void add(int member, double rough) {
        long magnitude = Double.doubleToLongBits(Math.abs(rough)) >> memberBits;
        keys[size++] = ((rough < 0 ? -magnitude : magnitude) << memberBits) | member;
    }

    /** Gives each member its rank from 0, the same for equal values, and returns the number of ranks. */
    int rankInto(int[] ranks) {
        Arrays.sort(keys, 0, size);
        int rank = 0;
        for (int start = 0, end = 1; start < size; start = end++) {
            while (end < size && (keys[end] >> memberBits) - (keys[end - 1] >> memberBits) <= 1) {
                end++;
            }
            if (end - start == 1) {
                ranks[memberAt(start)] = rank++;
                continue;
            }
            for (Map.Entry<BigFraction, List<Integer>> equal :
                    byValue(start, end).entrySet()) {
                for (int member : equal.getValue()) {
                    ranks[member] = rank;
                }
                rank++;
            }
        }
        return rank;
    }

    private SortedMap<BigFraction, List<Integer>> byValue(int start, int end) {
        SortedMap<BigFraction, List<Integer>> members = new TreeMap<>();
        for (int k = start; k < end; k++) {
            members.computeIfAbsent(exactValue.apply(memberAt(k)), value -> new ArrayList<>())
                    .add(memberAt(k));
        }
        return members;
    }

    private int memberAt(int position) {
        return (int) (keys[position] & ((1L << memberBits) - 1));
    }
}
