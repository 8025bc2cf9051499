package dev.qpump.explore.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One run of a search. It takes tasks in their fixed order, has them run in batches, and adds up their results in that
 * same order. So the tally depends neither on the workers nor on where an earlier run was stopped.
 */
public final class TaskQueue {
    /** Enough tasks to keep a cluster busy, and few enough that little is lost with a batch. */
    private static final int BATCH = 2048;

    private static final Duration SAVE_INTERVAL = Duration.ofMillis(500);

    /** A large checkpoint is saved less often, so that the search has this many times as long as the saving. */
    private static final int WORK_PER_SAVE = 20;

    /** Runs a batch, and hands the tallies to the receiver in order for as long as it returns true. */
    @FunctionalInterface
    public interface Runner {
        void run(List<GroupingRange> batch, Predicate<SearchTally> receiver);
    }

    private final Question question;
    private final Runner runner;
    private final @Nullable Checkpoint checkpoint;
    private final SearchTally tally = new SearchTally();
    private final List<GroupingRange> batch = new ArrayList<>();
    private final Runnable onProgress;
    private long offered;
    private long done;
    private long nextSave = System.nanoTime();

    public TaskQueue(Question question, Runner runner, @Nullable Checkpoint checkpoint, Runnable onProgress) {
        this.question = question;
        this.runner = runner;
        this.checkpoint = checkpoint;
        this.onProgress = onProgress;
        done = checkpoint == null ? 0 : checkpoint.restore(tally);
    }

    public SearchTally tally() {
        return tally;
    }

    /** Returns the number of tasks whose results are in the tally. */
    public long done() {
        return done;
    }

    public long offered() {
        return offered;
    }

    /** Returns whether the answer is known, and the tasks offered so far include the one that gave it. */
    public boolean isOver() {
        return isAnswered() && offered >= done;
    }

    private boolean isAnswered() {
        return tally.answers(question);
    }

    public void offer(GroupingRange task) {
        if (offered++ >= done && !isAnswered()) {
            batch.add(task);
        }
        if (batch.size() == BATCH) {
            flush();
        }
    }

    public void flush() {
        if (!batch.isEmpty()) {
            runner.run(List.copyOf(batch), this::receive);
            batch.clear();
            save();
        }
    }

    private boolean receive(SearchTally result) {
        tally.add(result);
        done++;
        onProgress.run();
        if (System.nanoTime() - nextSave >= 0) {
            save();
        }
        return !isAnswered();
    }

    private void save() {
        if (checkpoint != null) {
            long start = System.nanoTime();
            checkpoint.save(done, tally);
            nextSave =
                    System.nanoTime() + Math.max(SAVE_INTERVAL.toNanos(), WORK_PER_SAVE * (System.nanoTime() - start));
        }
    }
}
