package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.view.ColdLimit;
import dev.qpump.cli.view.FiniteView;
import dev.qpump.cli.view.FiniteView.FiniteRow;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.protocol.Model;
import dev.qpump.thermal.Adiabatic;
import dev.qpump.thermal.Periodic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The current at a finite temperature, for slow driving or for a given period.")
final class FiniteCommand extends ModelJob {
    private static final int ADIABATIC_DIGITS = 12;
    private static final int PERIODIC_DIGITS = 8;

    @Option(
            names = "--beta",
            required = true,
            paramLabel = "B",
            description = "The inverse temperature, or several: 1,2,5 or 1:10 or 0:1:0.25 or 1:1000:x10.")
    private String betas;

    @Option(
            names = "--period",
            paramLabel = "P",
            description = "The period, or several in the same way. Without it the driving is adiabatic.")
    private @Nullable String periods;

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "The decimals after the point: 12 by default, or 8 with a period.")
    private @Nullable Integer digits;

    @Option(names = "--gamma", description = "Also give the adiabatic distribution over nodes and spanning trees.")
    private boolean gamma;

    @Option(
            names = "--populations",
            paramLabel = "K",
            description = "With a period, also give the populations at K equally spaced times.")
    private int samples;

    @Override
    List<String> formats() {
        return List.of("text", "json", "csv");
    }

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, periods == null ? Reliance.TEMPERATURE : Reliance.RATES);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Model model = file.model();
        List<BigFraction> betaValues = Ranges.parse("--beta", betas);
        List<BigFraction> periodValues = periods == null ? List.of() : Ranges.parse("--period", periods);
        int count = betaValues.size() * Math.max(1, periodValues.size());
        if ((periods == null ? samples != 0 : gamma) || (count > 1 && (gamma || samples != 0))) {
            throw new BadInputException(
                    "--gamma needs one beta and no period, and --populations one beta and one period");
        }
        Adiabatic adiabatic = Adiabatic.of(model);
        List<FiniteRow> results = new ArrayList<>();
        try (Progress progress = new Progress(console, "rows", count)) {
            for (BigFraction beta : betaValues) {
                addResults(model, adiabatic, beta, periodValues, results);
                progress.reach(results.size());
            }
        }
        new FiniteView(model, ColdLimit.of(model, decimals()), results).write(output.sink(), output.format());
        return Exit.OK;
    }

    private int decimals() {
        int usual = periods == null ? ADIABATIC_DIGITS : PERIODIC_DIGITS;
        return digits == null ? usual : digits;
    }

    private void addResults(
            Model model,
            Adiabatic adiabatic,
            BigFraction beta,
            List<BigFraction> periodValues,
            List<FiniteRow> results) {
        int decimals = decimals();
        if (periodValues.isEmpty()) {
            results.add(new FiniteRow(
                    beta,
                    null,
                    adiabatic.current(beta, decimals),
                    List.of(),
                    gamma ? adiabatic.distribution(beta, decimals) : null));
        }
        for (BigFraction period : periodValues) {
            Periodic periodic = Periodic.of(model, beta, period, decimals, samples);
            results.add(new FiniteRow(beta, period, periodic.current(), periodic.populations(), null));
        }
    }
}
