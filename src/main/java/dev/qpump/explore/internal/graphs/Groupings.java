package dev.qpump.explore.internal.graphs;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The groupings of a graph's links, in lexicographic order. Each numbers its groups in order of first members. Parallel
 * links can be exchanged, so among them only groups in ascending order are needed.
 */
public final class Groupings {
    private Groupings() {}

    /** Gives each way to continue a prefix to the given length, always in the same array. */
    public static void forEach(Multigraph graph, int[] prefix, int length, Consumer<int[]> action) {
        int used = Arrays.stream(prefix).max().orElse(-1) + 1;
        int repeating = 0;
        for (int link = 0; link < length; link++) {
            repeating |= graph.repeats(link) ? 1 << link : 0;
        }
        extend(repeating, Arrays.copyOf(prefix, length), prefix.length, used, action);
    }

    private static void extend(int repeating, int[] grouping, int link, int used, Consumer<int[]> action) {
        if (link == grouping.length) {
            action.accept(grouping);
            return;
        }
        int least = (repeating & (1 << link)) != 0 ? grouping[link - 1] : 0;
        for (int group = least; group <= used; group++) {
            grouping[link] = group;
            extend(repeating, grouping, link + 1, Math.max(used, group + 1), action);
        }
    }
}
