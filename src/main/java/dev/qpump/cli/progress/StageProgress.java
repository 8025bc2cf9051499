package dev.qpump.cli.progress;

import dev.qpump.cli.streams.Console;
import dev.qpump.explore.Search;
import org.jspecify.annotations.Nullable;

/** Shows the progress of a search, one stage at a time. */
public final class StageProgress implements Search.Listener, AutoCloseable {
    private final Console console;
    private @Nullable Progress progress;

    public StageProgress(Console console) {
        this.console = console;
    }

    @Override
    public void reached(String stage, long done, long total) {
        if (progress == null) {
            progress = new Progress(console, stage, total);
        }
        progress.reach(done);
        if (done == total) {
            close();
        }
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
        progress = null;
    }
}
