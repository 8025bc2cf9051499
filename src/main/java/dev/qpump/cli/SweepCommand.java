package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The exact current against one parameter, or the phase diagram of two.")
final class SweepCommand extends ModelJob {
    /** As many curves as a figure can tell apart. */
    private static final int MAX_CURVES = 20;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=LOW:HIGH",
            description = "A parameter or free symbol, and its range. Give it twice for a phase diagram.")
    private List<String> varied;

    @Option(
            names = "--resolution",
            paramLabel = "R",
            description = "The width to which a boundary is narrowed: by default a millionth of the range, or 1/256 of"
                    + " each side of a diagram. R,S gives each side its own.")
    private @Nullable String resolution;

    @Option(names = "--link", paramLabel = "ID", description = "Show only this link. JSON always has them all.")
    private @Nullable String link;

    @Option(
            names = "--beta",
            paramLabel = "B",
            description =
                    "With one parameter, add the adiabatic current at these inverse temperatures: 5,20 or 1:100:x10.")
    private @Nullable String betas;

    @Override
    List<String> formats() {
        return List.of("text", "json", "csv", "latex", "svg");
    }

    @Override
    Set<Reliance> reliances() {
        return betas == null
                ? Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER)
                : Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER, Reliance.TEMPERATURE);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        List<ParameterRange> ranges = ranges();
        List<BigFraction> temperatures = betas(ranges.size());
        if (link != null) {
            // Refuses an unknown link before the work, not after it.
            ShownLinks.only(file.model(), link);
        }
        SweepWriter writer = ranges.size() == 1
                ? staircase(file.model(), ranges.get(0), temperatures, console)
                : diagram(file.model(), ranges, console);
        writer = link == null ? writer : writer.onLink(link);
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
        if (varied.size() > 2) {
            throw new BadInputException("--vary takes one parameter or two; fix the others with --set");
        }
        String[] widths = resolution == null ? new String[0] : resolution.split(",", -1);
        if (widths.length > varied.size()) {
            throw new BadInputException("--resolution has more values than there are parameters to vary");
        }
        List<ParameterRange> ranges = new ArrayList<>();
        for (String text : varied) {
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
        if (betas == null) {
            return List.of();
        }
        if (parameters > 1) {
            throw new BadInputException("--beta adds curves to a staircase, and so needs a single --vary");
        }
        List<BigFraction> values = Ranges.parse("--beta", betas);
        if (values.size() > MAX_CURVES) {
            throw new LimitException("--beta has more values than the limit of " + MAX_CURVES + " curves");
        }
        return values;
    }
}
