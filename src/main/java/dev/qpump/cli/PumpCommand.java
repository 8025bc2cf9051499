package dev.qpump.cli;

import dev.qpump.cli.view.PumpView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.pump.Pump;
import dev.qpump.segments.Margin;
import java.io.IOException;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The exact current per cycle, with the transfers that make it up.")
final class PumpCommand extends ModelJob {
    @Option(
            names = "--margin",
            description = "Find the margin at any size, not only up to " + Margin.DEFAULT_MAX_LINKS + " links.")
    private boolean marginAtAnySize;

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Pump pump = Pump.of(file.model().itinerary());
        file.warnings(pump).forEach(console::warn);
        Margin margin = null;
        if (marginAtAnySize || file.model().network().linkCount() <= Margin.DEFAULT_MAX_LINKS) {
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
