package dev.qpump.sweep.internal.halving;

import dev.qpump.BadInputException;
import dev.qpump.sweep.Sweep;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Shares the tasks of a sweep among the cores, keeps its account of work and reports its progress. Callers decide on
 * more work only between two batches, so the order in which threads finish changes nothing.
 */
public final class ParallelWork {
    /** What it costs to start an attempt, in the units of {@link BoxProof#work()}. */
    private static final long OVERHEAD = 1000;

    /** An attempt is cheap if the budget pays for so many like it. */
    private static final int CHEAP_ATTEMPTS = 1000;

    private static final int PERCENT = 100;

    private final String stage;
    private final long budget;
    private final Sweep.Listener listener;
    private final AtomicLong spent = new AtomicLong();
    private final AtomicLong spentCheaply = new AtomicLong();

    /** An estimate of the share that is done, as the number of rounds is not known beforehand. */
    private double progress;

    /** No batch of attempts should start once the budget is spent. */
    public ParallelWork(String stage, long budget, Sweep.Listener listener) {
        this.stage = stage;
        this.budget = budget;
        this.listener = listener;
    }

    /**
     * Does a task for each item, and counts that as the given share of all that remains. If several tasks find bad
     * input, the first in order is reported.
     */
    public <T, R> List<R> batch(List<T> items, double shareOfTheRest, Function<T, R> task) {
        double step = (1 - progress) * shareOfTheRest / items.size();
        List<Supplier<R>> outcomes = items.parallelStream()
                .map(item -> {
                    Supplier<R> outcome = outcome(task, item);
                    advance(step);
                    return outcome;
                })
                .toList();
        return outcomes.stream().map(Supplier::get).toList();
    }

    private synchronized void advance(double step) {
        progress += step;
        listener.reached(stage, Math.min(PERCENT - 1, (long) (PERCENT * progress)), PERCENT);
    }

    /** Tells the listener that the stage is over. */
    public void finish() {
        listener.reached(stage, PERCENT, PERCENT);
    }

    private static <T, R> Supplier<R> outcome(Function<T, R> task, T item) {
        try {
            R result = task.apply(item);
            return () -> result;
        } catch (BadInputException e) {
            return () -> {
                throw e;
            };
        }
    }

    /** Tries a box, and books the work. */
    BoxProof narrow(BoxProof parent, List<ValueSpan> box) {
        BoxProof proof = parent.narrow(box);
        spent.addAndGet(OVERHEAD + proof.work());
        if (isCheap(proof)) {
            spentCheaply.addAndGet(OVERHEAD + proof.work());
        }
        return proof;
    }

    boolean isCheap(BoxProof proof) {
        return proof.work() < budget / CHEAP_ATTEMPTS;
    }

    /** Cheap attempts have an account of their own, so that one costly stretch does not widen every other gap. */
    boolean affordsMoreLike(BoxProof proof) {
        return (isCheap(proof) ? spentCheaply : spent).get() < budget;
    }

    /** Returns whether even a speck of a box, somewhere arbitrary, fails. Halving the box is then of no use. */
    boolean failsOnASpeck(BoxProof parent, List<ValueSpan> box) {
        return narrow(parent, box.stream().map(ValueSpan::speck).toList())
                .current()
                .isEmpty();
    }

    public boolean hasWorkLeft() {
        return spent.get() < budget;
    }
}
