package dev.qpump.discriminant.internal.listing;

import java.util.ArrayList;
import java.util.List;

/** The pairs of groups that a selection admits: the chosen one, or all if none is chosen. */
public final class GroupPairs {
    private GroupPairs() {}

    public static long count(List<Integer> chosen, long groupCount) {
        return chosen.isEmpty() ? groupCount * (groupCount - 1) / 2 : 1;
    }

    /** Lists them in ascending order, each ascending. */
    public static List<int[]> of(List<Integer> chosen, int groupCount) {
        if (!chosen.isEmpty()) {
            return List.of(new int[] {chosen.get(0), chosen.get(1)});
        }
        List<int[]> pairs = new ArrayList<>();
        for (int first = 0; first < groupCount; first++) {
            for (int second = first + 1; second < groupCount; second++) {
                pairs.add(new int[] {first, second});
            }
        }
        return pairs;
    }
}
