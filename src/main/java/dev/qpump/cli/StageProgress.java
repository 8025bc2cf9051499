package dev.qpump.cli;

import dev.qpump.explore.Search;
import org.jspecify.annotations.Nullable;

/** Shows the progress of a search, one stage at a time. */
final class StageProgress implements Search.Listener, AutoCloseable {
    private final Console console;
    private @Nullable Progress progress;

    StageProgress(Console console) {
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
