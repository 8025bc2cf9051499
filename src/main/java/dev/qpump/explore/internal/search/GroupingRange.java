package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.graphs.TreeTable;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The work of one task: a question about the groupings of one graph that start alike. */
public final class GroupingRange implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The last links of a graph, whose groups vary within one task. Checkpoints count tasks, so it cannot change. */
    private static final int FREE_LINKS = 5;

    private final Question question;
    private final Multigraph graph;
    private final int[] prefix;
    private final boolean plain;

    /** Covers the groupings that start with the prefix, which numbers the groups in order of first members. */
    public GroupingRange(Question question, Multigraph graph, int[] prefix, boolean plain) {
        this.question = question;
        this.graph = graph;
        this.prefix = prefix;
        this.plain = plain;
    }

    /** Gives the tasks that cover a graph, in order. */
    public static void cover(Question question, Multigraph graph, boolean plain, Consumer<GroupingRange> action) {
        if (plain) {
            action.accept(new GroupingRange(
                    question, graph, IntStream.range(0, graph.links()).toArray(), true));
        } else {
            extend(
                    graph,
                    new int[Math.max(0, graph.links() - FREE_LINKS)],
                    0,
                    start -> action.accept(new GroupingRange(question, graph, start.clone(), false)));
        }
    }

    /** Parallel links can be exchanged, so among them only groups in ascending order are needed. */
    private static void extend(Multigraph graph, int[] grouping, int link, Consumer<int[]> action) {
        if (link == grouping.length) {
            action.accept(grouping);
            return;
        }
        int used = 0;
        for (int earlier = 0; earlier < link; earlier++) {
            used = Math.max(used, grouping[earlier] + 1);
        }
        for (int group = graph.repeats(link) ? grouping[link - 1] : 0; group <= used; group++) {
            grouping[link] = group;
            extend(graph, grouping, link + 1, action);
        }
    }

    /** Does the work. The result is the same wherever and whenever it is done. */
    public Tally run() {
        Tally tally = new Tally();
        TreeTable table = new TreeTable(graph);
        Consumer<TreeTable.Edge> visitor = question.visitor(graph, new EnergyPairs(graph.nodes(), plain), tally);
        extend(graph, Arrays.copyOf(prefix, graph.links()), prefix.length, grouping -> {
            if (!question.endsAtFirst() || tally.witnesses.isEmpty()) {
                tally.groupings++;
                table.forEachEdge(grouping, visitor);
            }
        });
        return tally;
    }
}
