package dev.qpump.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares independent tasks among the cores, where there is enough work to pay for waking them. */
public final class Cores {
    private static final long WORTHWHILE_COST = 2_000_000;

    /** A core takes its next tasks when it is free, so that a slow task or a busy core holds up little. */
    private static final int TURNS_PER_CORE = 32;

    private Cores() {}

    /** Runs the task on 0 to {@code count - 1}, each of which costs about so many word operations. */
    public static void forEach(int count, long cost, IntConsumer task) {
        if (count > 1 && cost >= WORTHWHILE_COST / count) {
            share(count, task);
        } else {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }

    private static void share(int count, IntConsumer task) {
        int cores = Runtime.getRuntime().availableProcessors();
        int step = Math.max(1, count / (cores * TURNS_PER_CORE));
        AtomicLong next = new AtomicLong();
        IntStream.range(0, cores).parallel().forEach(core -> {
            for (long from = next.getAndAdd(step); from < count; from = next.getAndAdd(step)) {
                for (int i = (int) from; i < Math.min(count, from + step); i++) {
                    task.accept(i);
                }
            }
        });
    }
}
