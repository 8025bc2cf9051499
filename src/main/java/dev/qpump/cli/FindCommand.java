package dev.qpump.cli;

import dev.qpump.cli.view.ExampleView;
import dev.qpump.exact.Fractions;
import dev.qpump.explore.Construction;
import dev.qpump.explore.Example;
import dev.qpump.explore.Search;
import java.io.IOException;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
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
        BigFraction value = Fractions.parse(fraction);
        boolean searchable = value.signum() != 0 && value.abs().compareTo(BigFraction.of(2)) <= 0;
        Optional<Example> found = searchable ? search.find(value) : Optional.empty();
        Example example = found.orElseGet(() -> Construction.of(value));
        boolean smallest = value.signum() == 0
                || (found.isPresent() && coversAllUpTo(example.network().linkCount()));
        String standing = smallest
                ? "the smallest network"
                : found.isPresent()
                        ? "the smallest network among those searched"
                        : "a constructed network, which may not be the smallest: the search up to " + size().links()
                                + " links found none";
        ExampleView.found(output.sink(), output.isJson(), example, smallest, standing);
        return Exit.OK;
    }
}
