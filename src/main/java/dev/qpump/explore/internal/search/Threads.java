package dev.qpump.explore.internal.search;

import dev.qpump.explore.Task;
import dev.qpump.explore.Workers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** Workers on this machine. */
public record Threads(int count) implements Workers {
    /** The limit on threads: more than a machine is likely to have cores. */
    public static final int MAX_COUNT = 1024;

    @Override
    public void run(List<Task> tasks, Predicate<Task.Result> receiver) {
        ExecutorService pool = Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(work, "qpump-search");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<CompletableFuture<Task.Result>> results = tasks.stream()
                    .map(task -> CompletableFuture.supplyAsync(task::run, pool))
                    .toList();
            for (CompletableFuture<Task.Result> result : results) {
                if (!receiver.test(result.join())) {
                    return;
                }
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
