package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.view.FiniteView;
import dev.qpump.cli.view.FiniteView.Result;
import dev.qpump.io.ModelFile;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.thermal.Adiabatic;
import dev.qpump.thermal.Periodic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The current at a finite temperature, for slow driving or for a given period.")
final class FiniteCommand extends ModelJob {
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
    int run(ModelFile file, Output output, Console console) throws IOException {
        Model model = file.model();
        List<BigFraction> betaValues = Ranges.parse("--beta", betas);
        List<BigFraction> periodValues = periods == null ? List.of() : Ranges.parse("--period", periods);
        int count = betaValues.size() * Math.max(1, periodValues.size());
        if ((periods == null ? samples != 0 : gamma) || (count > 1 && (gamma || samples != 0))) {
            throw new BadInputException(
                    "--gamma needs one beta and no period, and --populations one beta and one period");
        }
        List<Result> results = new ArrayList<>();
        try (Progress progress = new Progress(console, "rows", count)) {
            for (BigFraction beta : betaValues) {
                addResults(model, beta, periodValues, results);
                progress.reach(results.size());
            }
        }
        new FiniteView(model.network(), Pump.of(model.itinerary()), results).write(output.sink(), output.format());
        return Exit.OK;
    }

    private void addResults(Model model, BigFraction beta, List<BigFraction> periodValues, List<Result> results) {
        int decimals = digits != null ? digits : periods == null ? 12 : 8;
        if (periodValues.isEmpty()) {
            Adiabatic adiabatic = Adiabatic.of(model);
            results.add(new Result(
                    beta,
                    null,
                    adiabatic.current(beta, decimals),
                    List.of(),
                    gamma ? adiabatic.distribution(beta, decimals) : null));
        }
        for (BigFraction period : periodValues) {
            Periodic periodic = Periodic.of(model, beta, period, decimals, samples);
            results.add(new Result(beta, period, periodic.current(), periodic.populations(), null));
        }
    }
}
