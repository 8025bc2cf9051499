package dev.qpump.cli.progress;

import dev.qpump.cli.streams.Console;
import dev.qpump.discriminant.TableListener;

/** Shows the progress of a table, one stage at a time. */
public final class TableProgress implements TableListener, AutoCloseable {
    private final Console console;
    private final StageProgress stages;

    public TableProgress(Console console) {
        this.console = console;
        stages = new StageProgress(console);
    }

    @Override
    public void reached(String stage, long done, long total) {
        stages.reached(stage, done, total);
    }

    @Override
    public void announced(String size) {
        console.note(size);
    }

    @Override
    public void close() {
        stages.close();
    }
}
