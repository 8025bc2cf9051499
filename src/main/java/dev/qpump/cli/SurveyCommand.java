package dev.qpump.cli;

import dev.qpump.cli.view.SurveyView;
import dev.qpump.explore.Search;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "Every value that a cell current takes on small networks, each with its smallest witness.")
final class SurveyCommand extends SearchJob {
    @Override
    List<String> formats() {
        return List.of("text", "json", "csv", "latex");
    }

    @Override
    int run(Search search, Output output, Console console) throws IOException {
        new SurveyView(search.survey()).write(output.sink(), output.format());
        return Exit.OK;
    }
}
