package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.SearchJob;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.SurveyView;
import dev.qpump.explore.Search;
import java.io.IOException;
import java.util.List;

/** The command {@code survey}. */
final class SurveyCommand extends SearchJob {
    SurveyCommand() {
        super("Every value that a cell current takes on small networks, each with its smallest witness.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "csv", "latex");
    }

    @Override
    protected int run(Search search, Output output, Console console) throws IOException {
        new SurveyView(search.survey()).write(output.sink(), output.format());
        return Exit.OK;
    }
}
