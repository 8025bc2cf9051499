package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.LimitView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.limit.Limit;
import dev.qpump.limit.internal.numerical.RoundedSum;
import java.io.IOException;
import java.util.Set;

/** The command {@code limit}. */
final class LimitCommand extends ModelJob {
    private static final int USUAL_DIGITS = 12;

    private final Option<Integer> digits = options.optional(
            "--digits",
            "N",
            Integer.class,
            "The decimals after the point, where the limit is not a fraction: " + USUAL_DIGITS + " by default.");

    LimitCommand() {
        super("The current as beta goes to infinity, also of a protocol that is unquantized.");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.PROTOCOL, Reliance.MEETINGS);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        int decimals = digits.orElse(USUAL_DIGITS);
        RoundedSum.requireDigits(decimals);
        Limit limit = Limit.of(file.model());
        LimitView view = new LimitView(file.model(), limit, decimals);
        if (output.isJson()) {
            view.json(output.sink());
        } else {
            view.text(output.sink());
        }
        return limit.hasValue() ? Exit.OK : Exit.NO_ANSWER;
    }
}
