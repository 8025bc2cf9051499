package dev.qpump.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Orders groups by their values at one instant, or next to it. Throws {@link Unresolved} rather than guess. */
final class Comparison {
    static final int BEFORE = -1;
    static final int AT = 0;
    static final int AFTER = 1;

    private final Instant instant;
    private final IntFunction<Curve> curves;

    Comparison(Instant instant, IntFunction<Curve> curves) {
        this.instant = instant;
        this.curves = curves;
    }

    /** Returns the levels of equal value, from lowest to highest, on the given side. */
    List<List<Integer>> levels(List<Integer> groups, int side) {
        List<List<Integer>> levels = new ArrayList<>();
        for (int group : groups) {
            int low = 0;
            int high = levels.size();
            int order = 1;
            while (low < high && order != 0) {
                int middle = (low + high) >>> 1;
                order = compare(group, levels.get(middle).get(0), side);
                low = order > 0 ? middle + 1 : order == 0 ? middle : low;
                high = order < 0 ? middle : high;
            }
            if (order != 0) {
                levels.add(low, new ArrayList<>());
            }
            levels.get(low).add(group);
        }
        return levels;
    }

    /** Returns the groups of least value at the instant, without ordering the others. */
    List<Integer> lowest(List<Integer> groups) {
        List<Integer> lowest = new ArrayList<>(groups.subList(0, 1));
        for (int group : groups.subList(1, groups.size())) {
            int order = compare(group, lowest.get(0), AT);
            if (order < 0) {
                lowest.clear();
            }
            if (order <= 0) {
                lowest.add(group);
            }
        }
        return lowest;
    }

    private int compare(int a, int b, int side) {
        Instant time = side == BEFORE && instant.high().signum() == 0 ? Instant.at(BigFraction.ONE) : instant;
        Form difference =
                curves.apply(a).beside(time, side).subtract(curves.apply(b).beside(time, side));
        return side == AT ? time.sign(difference) : time.signBeside(difference, side);
    }
}
