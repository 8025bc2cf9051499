package dev.qpump.cli;

import dev.qpump.discriminant.TableListener;
import org.jspecify.annotations.Nullable;

/** Shows the progress of a table, one stage at a time. */
final class TableProgress implements TableListener, AutoCloseable {
    private final Console console;
    private String stage = "";
    private @Nullable Progress progress;

    TableProgress(Console console) {
        this.console = console;
    }

    @Override
    public void reached(String stage, long done, long total) {
        if (progress == null || !stage.equals(this.stage)) {
            close();
            this.stage = stage;
            progress = new Progress(console, stage, total);
        }
        progress.reach(done);
    }

    @Override
    public void announced(String size) {
        close();
        console.note(size);
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
        progress = null;
    }
}
