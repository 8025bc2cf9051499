package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EdgeWalk;
import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Groupings;
import dev.qpump.explore.internal.graphs.Multigraph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One question about one family, with what its tasks in this process leave to each other: examiners that remember
 * earlier tasks, and the graph that was last prepared. None of that travels, nor changes the sum of the tallies.
 */
public final class Inquiry implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Question question;
    private final boolean plain;
    private final boolean usesSymmetries;
    private final transient List<Worker> idle = new ArrayList<>();
    private transient volatile @Nullable PreparedGraph latest;

    /** The positions that have been given to tasks, on the driver. */
    private transient long taskCount;

    private Inquiry(Question question, boolean plain, boolean usesSymmetries) {
        this.question = question;
        this.plain = plain;
        this.usesSymmetries = usesSymmetries;
    }

    /** Starts an inquiry whose tasks will cover canonical graphs, each in full. */
    public static Inquiry exhaustive(Question question, boolean plain) {
        return new Inquiry(question, plain, !plain);
    }

    /** Starts an inquiry into any groupings of any graphs. */
    public static Inquiry scattered(Question question, boolean plain) {
        return new Inquiry(question, plain, false);
    }

    private Object readResolve() {
        return new Inquiry(question, plain, usesSymmetries);
    }

    public Question question() {
        return question;
    }

    /** Returns the next task: the groupings that start with a prefix. */
    public GroupingRange task(Multigraph graph, int[] prefix) {
        return new GroupingRange(this, taskCount++, graph, prefix.clone());
    }

    /** Gives the next tasks, which cover a graph. */
    public void cover(Multigraph graph, Consumer<GroupingRange> action) {
        GroupingRange.forEachPrefix(graph, plain, prefix -> action.accept(task(graph, prefix)));
    }

    SearchTally answer(long position, Multigraph graph, int[] prefix) {
        Worker worker = hire(position, graph.nodes());
        SearchTally tally = worker.answer(graph, prefix);
        synchronized (idle) {
            idle.add(worker);
        }
        return tally;
    }

    private Worker hire(long position, int nodes) {
        Worker free = takeIdle(position, nodes);
        Worker worker = free == null ? new Worker(nodes) : free;
        worker.position = position;
        return worker;
    }

    /** Returns a worker that has seen only earlier tasks. Those for another number of nodes are of no more use. */
    private @Nullable Worker takeIdle(long position, int nodes) {
        synchronized (idle) {
            idle.removeIf(each -> each.nodes != nodes);
            for (int k = idle.size() - 1; k >= 0; k--) {
                if (idle.get(k).position < position) {
                    return idle.remove(k);
                }
            }
            return null;
        }
    }

    private PreparedGraph prepare(Multigraph graph) {
        PreparedGraph prepared = latest;
        if (prepared == null || !prepared.trees().graph().equals(graph)) {
            prepared = new PreparedGraph(graph, usesSymmetries);
            latest = prepared;
        }
        return prepared;
    }

    private record WalkedGraph(PreparedGraph graph, EdgeWalk walk) {}

    /** An examiner, with the position and the graph of its last task. */
    private final class Worker {
        private final int nodes;
        private final Examiner examiner;
        private long position;
        private @Nullable WalkedGraph walked;

        Worker(int nodes) {
            this.nodes = nodes;
            examiner = question.examiner(nodes, new EnergyPairs(nodes, plain));
        }

        SearchTally answer(Multigraph graph, int[] prefix) {
            if (walked == null || !walked.walk.graph().equals(graph)) {
                PreparedGraph prepared = prepare(graph);
                walked = new WalkedGraph(prepared, new EdgeWalk(prepared.trees()));
            }
            WalkedGraph on = walked;
            SearchTally tally = new SearchTally();
            Groupings.forEach(graph, prefix, graph.links(), grouping -> {
                if (!tally.answers(question)) {
                    tally.groupings++;
                    examiner.examine(on.graph, on.walk, grouping, tally);
                }
            });
            return tally;
        }
    }
}
