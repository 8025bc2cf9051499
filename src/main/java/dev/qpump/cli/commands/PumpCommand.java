package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.PumpView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.pump.Pump;
import dev.qpump.segments.Margin;
import java.io.IOException;
import java.util.Set;

/** The command {@code pump}. */
final class PumpCommand extends ModelJob {
    private final Option<Boolean> marginAtAnySize = options.flag(
            "--margin", "Find the margin at any size, not only up to " + Margin.DEFAULT_MAX_LINKS + " links.");

    PumpCommand() {
        super("The exact current per cycle, with the transfers that make it up.");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Pump pump = Pump.of(file.model().itinerary());
        file.warnings(pump).forEach(console::warn);
        Margin margin = null;
        if (marginAtAnySize.isGiven() || file.model().network().linkCount() <= Margin.DEFAULT_MAX_LINKS) {
            margin = Margin.of(file.model(), pump.verdict());
            margin.warning().ifPresent(console::warn);
        }
        PumpView view = new PumpView(file.model(), pump, margin);
        if (output.isJson()) {
            view.json(output.sink());
        } else {
            view.text(output.sink());
        }
        return pump.verdict().hasCurrent() ? Exit.OK : Exit.NO_ANSWER;
    }
}
