package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.SearchJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.ExampleView;
import dev.qpump.exact.Fractions;
import dev.qpump.explore.Search;
import java.io.IOException;

/** The command {@code find}. */
final class FindCommand extends SearchJob {
    private final Option<String> fraction = options.argument(
            "P/Q", String.class, "The fraction. Past the search, of 7 links by default, a network is constructed.");

    FindCommand() {
        super("The smallest network with a cell that carries a fraction, and the loop round that cell.");
    }

    @Override
    protected Search.Size usualSize() {
        return new Search.Size(7, 7);
    }

    @Override
    protected int run(Search search, Output output, Console console) throws IOException {
        Search.Found found = search.findOrConstruct(Fractions.parse(fraction.get()));
        ExampleView.found(output.sink(), output.isJson(), found, size().links());
        return Exit.OK;
    }
}
