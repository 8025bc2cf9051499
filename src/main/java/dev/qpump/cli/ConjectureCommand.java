package dev.qpump.cli;

import dev.qpump.cli.view.ExampleView;
import dev.qpump.explore.Conjecture;
import dev.qpump.explore.Search;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Confirm a claim on every small network, or refute it by the smallest.",
        footer = {
            "",
            "Quantities: current, numerator, denominator, size_j, size_k, size_a, size_b, trees_a, trees_b,",
            "  nodes, links, cycles. Operators: + - * / %% ^ = != < <= > >= divides in not and or implies.",
            "Functions: abs gcd lcm min max. Named claims: integer-quantization, unit-currents,",
            "  fractional-quantization, two-paths, no-pumping-on-trees."
        })
final class ConjectureCommand extends SearchJob {
    @Parameters(
            index = "0",
            paramLabel = "CLAIM",
            description = "A claim about a wall and a link, such as 'abs(current) <= 1', or the name of one.")
    private String claim;

    @Option(
            names = "--random",
            paramLabel = "COUNT",
            description = "Try this many random networks instead, by default of up to 7 nodes and 12 links.")
    private @Nullable Long random;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random networks; 0 by default.")
    private long seed;

    @Override
    Search.@Nullable Size usualSize() {
        return random == null ? null : new Search.Size(7, 12);
    }

    @Override
    int run(Search search, Output output, Console console) throws IOException {
        Conjecture conjecture = Conjecture.parse(claim);
        Search.Outcome outcome =
                random == null ? search.test(conjecture) : search.testRandomly(conjecture, random, seed);
        ExampleView.outcome(output.sink(), output.isJson(), conjecture, outcome);
        return outcome.counterexample().isEmpty() ? Exit.OK : Exit.CLAIM_FAILS;
    }
}
