package dev.qpump.internal;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares independent tasks among the cores, where there is enough work to pay for waking them. */
public final class Cores {
    private static final long WORTHWHILE_COST = 2_000_000;

    private Cores() {}

    /** Runs the task on 0 to {@code count - 1}, each of which costs about so many word operations. */
    public static void forEach(int count, long cost, IntConsumer task) {
        if (count > 1 && cost >= WORTHWHILE_COST / count) {
            IntStream.range(0, count).parallel().forEach(task);
        } else {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }
}
