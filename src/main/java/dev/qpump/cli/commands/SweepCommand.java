package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.Ranges;
import dev.qpump.cli.progress.StageProgress;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.output.OutputFormat;
import dev.qpump.output.SweepWriter;
import dev.qpump.output.internal.sweeps.ShownLinks;
import dev.qpump.protocol.Model;
import dev.qpump.sweep.Gap;
import dev.qpump.sweep.ParameterRange;
import dev.qpump.sweep.PhaseDiagram;
import dev.qpump.sweep.Staircase;
import dev.qpump.sweep.Sweep;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** The command {@code sweep}. */
final class SweepCommand extends ModelJob {
    /** As many curves as a figure can tell apart. */
    private static final int MAX_CURVES = 20;

    private final Option<List<String>> varied = options.atLeastOnce(
            "--vary", "NAME=LOW:HIGH", "A parameter or free symbol, and its range. Give it twice for a phase diagram.");

    private final Option<String> resolution = options.optional(
            "--resolution",
            "R",
            "The width to which a boundary is narrowed: by default a millionth of the range, or 1/256 of"
                    + " each side of a diagram. R,S gives each side its own.");

    private final Option<String> link =
            options.optional("--link", "ID", "Show only this link. JSON always has them all.");

    private final Option<String> betas = options.optional(
            "--beta",
            "B",
            "With one parameter, add the adiabatic current at these inverse temperatures: 5,20 or 1:100:x10.");

    SweepCommand() {
        super("The exact current against one parameter, or the phase diagram of two.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "csv", "latex", "svg");
    }

    @Override
    protected Set<Reliance> reliances() {
        return betas.isGiven()
                ? Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER, Reliance.TEMPERATURE)
                : Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        List<ParameterRange> ranges = ranges();
        List<BigFraction> temperatures = betas(ranges.size());
        if (link.isGiven()) {
            // Refuses an unknown link before the work, not after it.
            ShownLinks.only(file.model(), link.get());
        }
        SweepWriter writer = ranges.size() == 1
                ? staircase(file.model(), ranges.get(0), temperatures, console)
                : diagram(file.model(), ranges, console);
        writer = link.isGiven() ? writer.onLink(link.get()) : writer;
        if (output.format().equals("svg")) {
            output.sink().text(writer.svg());
        } else {
            writer.write(OutputFormat.named(output.format()), output.sink());
        }
        return Exit.OK;
    }

    private static SweepWriter staircase(
            Model model, ParameterRange range, List<BigFraction> temperatures, Console console) {
        try (StageProgress progress = new StageProgress(console)) {
            Sweep sweep = Sweep.of(model).reportingTo(progress::reached);
            Staircase staircase = sweep.staircase(range);
            long wide = staircase.gaps().stream().filter(Gap::isWide).count();
            if (wide > 0) {
                console.warn("nothing could be proved on " + Plural.of(wide, "gap") + " wider than the resolution");
            }
            return SweepWriter.of(
                    staircase,
                    temperatures.stream()
                            .map(beta -> sweep.curve(staircase, beta))
                            .toList());
        }
    }

    private static SweepWriter diagram(Model model, List<ParameterRange> ranges, Console console) {
        try (StageProgress progress = new StageProgress(console)) {
            PhaseDiagram diagram =
                    Sweep.of(model).reportingTo(progress::reached).diagram(ranges.get(0), ranges.get(1));
            if (diagram.isOutOfWork()) {
                console.warn("the limit on work was reached, so boundaries may be wider than the resolution");
            }
            return SweepWriter.of(diagram);
        }
    }

    private List<ParameterRange> ranges() {
        if (varied.get().size() > 2) {
            throw new BadInputException("--vary takes one parameter or two; fix the others with --set");
        }
        String[] widths = resolution.isGiven() ? resolution.get().split(",", -1) : new String[0];
        if (widths.length > varied.get().size()) {
            throw new BadInputException("--resolution has more values than there are parameters to vary");
        }
        List<ParameterRange> ranges = new ArrayList<>();
        for (String text : varied.get()) {
            ParameterRange range = option("--vary", () -> ParameterRange.parse(text));
            int own = Math.min(ranges.size(), widths.length - 1);
            ranges.add(
                    own < 0 ? range : option("--resolution", () -> range.withResolution(Fractions.parse(widths[own]))));
        }
        return ranges;
    }

    private static ParameterRange option(String name, Supplier<ParameterRange> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    private List<BigFraction> betas(int parameters) {
        if (!betas.isGiven()) {
            return List.of();
        }
        if (parameters > 1) {
            throw new BadInputException("--beta adds curves to a staircase, and so needs a single --vary");
        }
        List<BigFraction> values = Ranges.parse("--beta", betas.get());
        if (values.size() > MAX_CURVES) {
            throw new LimitException("--beta has more values than the limit of " + MAX_CURVES + " curves");
        }
        return values;
    }
}
