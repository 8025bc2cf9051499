package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.Groupings;
import dev.qpump.explore.internal.graphs.Multigraph;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The work of one task: a question about the groupings of one graph that start with a prefix. */
public final class GroupingRange implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The last links of a graph, whose groups vary within one task. Checkpoints count tasks, so it cannot change. */
    private static final int FREE_LINKS = 5;

    private final Inquiry inquiry;
    private final long position;
    private final Multigraph graph;
    private final int[] prefix;

    GroupingRange(Inquiry inquiry, long position, Multigraph graph, int[] prefix) {
        this.inquiry = inquiry;
        this.position = position;
        this.graph = graph;
        this.prefix = prefix;
    }

    /** Gives the prefixes of the tasks that cover a graph, in order. Without degeneracy there is one grouping. */
    public static void forEachPrefix(Multigraph graph, boolean plain, Consumer<int[]> action) {
        if (plain) {
            action.accept(IntStream.range(0, graph.links()).toArray());
        } else {
            Groupings.forEach(graph, new int[0], Math.max(0, graph.links() - FREE_LINKS), action);
        }
    }

    /** Does the work. The tally may leave out witnesses of values that earlier tasks have met. */
    public SearchTally run() {
        return inquiry.answer(position, graph, prefix);
    }
}
