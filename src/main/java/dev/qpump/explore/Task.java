package dev.qpump.explore;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A piece of a search that can run anywhere: one question about some groupings of one graph. */
public final class Task implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The last links of a graph, whose groups vary within one task. */
    private static final int FREE_LINKS = 5;

    /** What a task found, for {@link Workers} to hand back. */
    public static final class Result implements Serializable {
        private static final long serialVersionUID = 1L;

        final Tally tally = new Tally();

        private Result() {}
    }

    private final Question question;
    private final Multigraph graph;
    private final int[] prefix;
    private final boolean plain;

    /** Covers the groupings that start with the prefix, which numbers the groups in order of first members. */
    Task(Question question, Multigraph graph, int[] prefix, boolean plain) {
        this.question = question;
        this.graph = graph;
        this.prefix = prefix;
        this.plain = plain;
    }

    /** Gives the tasks that cover a graph, in order. */
    static void cover(Question question, Multigraph graph, boolean plain, Consumer<Task> action) {
        if (plain) {
            action.accept(
                    new Task(question, graph, IntStream.range(0, graph.links()).toArray(), true));
        } else {
            extend(
                    graph,
                    new int[Math.max(0, graph.links() - FREE_LINKS)],
                    0,
                    start -> action.accept(new Task(question, graph, start.clone(), false)));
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
    public Result run() {
        Result result = new Result();
        Tally tally = result.tally;
        TreeTable table = new TreeTable(graph);
        Consumer<TreeTable.Edge> visitor = question.visitor(graph, new EnergyPairs(graph.nodes(), plain), tally);
        extend(graph, Arrays.copyOf(prefix, graph.links()), prefix.length, grouping -> {
            if (!question.endsAtFirst() || tally.witnesses.isEmpty()) {
                tally.groupings++;
                table.forEachEdge(grouping, visitor);
            }
        });
        return result;
    }
}
