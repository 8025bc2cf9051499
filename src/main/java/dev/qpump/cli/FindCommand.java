package dev.qpump.cli;

import dev.qpump.cli.view.ExampleView;
import dev.qpump.exact.Fractions;
import dev.qpump.explore.Search;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "The smallest network with a cell that carries a fraction, and the loop round that cell.")
final class FindCommand extends SearchJob {
    @Parameters(
            index = "0",
            paramLabel = "P/Q",
            description = "The fraction. Past the search, of 7 links by default, a network is constructed.")
    private String fraction;

    @Override
    Search.Size usualSize() {
        return new Search.Size(7, 7);
    }

    @Override
    int run(Search search, Output output, Console console) throws IOException {
        Search.Found found = search.findOrConstruct(Fractions.parse(fraction));
        ExampleView.found(output.sink(), output.isJson(), found, size().links());
        return Exit.OK;
    }
}
