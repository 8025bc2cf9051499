package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.SearchJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.ExampleView;
import dev.qpump.explore.Conjecture;
import dev.qpump.explore.Search;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The command {@code conjecture}. */
final class ConjectureCommand extends SearchJob {
    private final Option<String> claim = options.argument(
            "CLAIM", String.class, "A claim about a wall and a link, such as 'abs(current) <= 1', or the name of one.");

    private final Option<Long> random = options.optional(
            "--random",
            "COUNT",
            Long.class,
            "Try this many random networks instead, by default of up to 7 nodes and 12 links.");

    private final Option<Long> seed =
            options.optional("--seed", "S", Long.class, "The seed of the random networks; 0 by default.");

    ConjectureCommand() {
        super("Confirm a claim on every small network, or refute it by the smallest.");
        options.footer(
                "",
                "Quantities: current, numerator, denominator, size_j, size_k, size_a, size_b, trees_a, trees_b,",
                "  nodes, links, cycles. Operators: + - * / %% ^ = != < <= > >= divides in not and or implies.",
                "Functions: abs gcd lcm min max. Named claims: integer-quantization, unit-currents,",
                "  fractional-quantization, two-paths, no-pumping-on-trees.");
    }

    @Override
    protected Search.@Nullable Size usualSize() {
        return random.isGiven() ? new Search.Size(7, 12) : null;
    }

    @Override
    protected int run(Search search, Output output, Console console) throws IOException {
        Conjecture conjecture = Conjecture.parse(claim.get());
        Search.Outcome outcome = random.isGiven()
                ? search.testRandomly(conjecture, random.get(), seed.orElse(0L))
                : search.test(conjecture);
        ExampleView.outcome(output.sink(), output.isJson(), conjecture, outcome);
        return outcome.counterexample().isEmpty() ? Exit.OK : Exit.CLAIM_FAILS;
    }
}
