package dev.qpump.explore;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a search. It takes tasks in their fixed order, has them run in batches, and adds up their results in that
 * same order. So the tally depends neither on the workers nor on where an earlier run was stopped.
 */
final class Sweep {
    private static final int BATCH = 2048;
    private static final Duration SAVE_INTERVAL = Duration.ofMillis(500);

    private final Question question;
    private final Workers workers;
    private final @Nullable Checkpoint checkpoint;
    private final Tally tally = new Tally();
    private final List<Task> batch = new ArrayList<>();
    private final Runnable onProgress;
    private long offered;
    private long done;
    private long nextSave = System.nanoTime();

    Sweep(Question question, Workers workers, @Nullable Checkpoint checkpoint, Runnable onProgress) {
        this.question = question;
        this.workers = workers;
        this.checkpoint = checkpoint;
        this.onProgress = onProgress;
        done = checkpoint == null ? 0 : checkpoint.restore(tally);
    }

    Tally tally() {
        return tally;
    }

    /** Returns the number of tasks whose results are in the tally. */
    long done() {
        return done;
    }

    long offered() {
        return offered;
    }

    /** Returns whether the answer is known, and the tasks offered so far include the one that gave it. */
    boolean isOver() {
        return isAnswered() && offered >= done;
    }

    private boolean isAnswered() {
        return question.endsAtFirst() && !tally.witnesses.isEmpty();
    }

    void offer(Task task) {
        if (offered++ >= done && !isAnswered()) {
            batch.add(task);
        }
        if (batch.size() == BATCH) {
            flush();
        }
    }

    void flush() {
        if (!batch.isEmpty()) {
            workers.run(List.copyOf(batch), this::receive);
            batch.clear();
            save();
        }
    }

    private boolean receive(Task.Result result) {
        tally.add(result.tally);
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
            nextSave = System.nanoTime() + Math.max(SAVE_INTERVAL.toNanos(), 20 * (System.nanoTime() - start));
        }
    }
}
