package dev.qpump.cli.progress;

import dev.qpump.cli.streams.Console;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows on standard error how far a job has come, once it has run for a while. Thread-safe. */
public final class Progress implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int WIDTH = 79;

    private final Console console;
    private final String task;
    private final long total;
    private final long started = System.nanoTime();

    /** The launcher sets this, as Java cannot tell whether standard error is a terminal. */
    private final boolean terminal = Boolean.getBoolean("qpump.terminal");

    private @Nullable ProgressBar bar;

    /** Takes -1 for a total that is not known. */
    public Progress(Console console, String task, long total) {
        this.console = console;
        this.task = task;
        this.total = total;
    }

    public synchronized void reach(long done) {
        if (bar == null && System.nanoTime() - started > PATIENCE.toNanos()) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .startsFrom(done, PATIENCE)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(terminal ? 200 : 5000)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> console.errors().print(terminal ? "\r" + line : line + "\n"), WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            console.errors().print(terminal ? "\n" : "");
        }
    }
}
