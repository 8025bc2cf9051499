package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.Ranges;
import dev.qpump.cli.progress.Progress;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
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

/** The command {@code finite}. */
final class FiniteCommand extends ModelJob {
    private static final int ADIABATIC_DIGITS = 12;
    private static final int PERIODIC_DIGITS = 8;

    private final Option<String> betas = options.required(
            "--beta", "B", "The inverse temperature, or several: 1,2,5 or 1:10 or 0:1:0.25 or 1:1000:x10.");

    private final Option<String> periods = options.optional(
            "--period", "P", "The period, or several in the same way. Without it the driving is adiabatic.");

    private final Option<Integer> digits = options.optional(
            "--digits", "N", Integer.class, "The decimals after the point: 12 by default, or 8 with a period.");

    private final Option<Boolean> gamma =
            options.flag("--gamma", "Also give the adiabatic distribution over nodes and spanning trees.");

    private final Option<Integer> samples = options.optional(
            "--populations", "K", Integer.class, "With a period, also give the populations at K equally spaced times.");

    FiniteCommand() {
        super("The current at a finite temperature, for slow driving or for a given period.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "csv");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, periods.isGiven() ? Reliance.RATES : Reliance.TEMPERATURE);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Model model = file.model();
        List<BigFraction> betaValues = Ranges.parse("--beta", betas.get());
        List<BigFraction> periodValues = periods.isGiven() ? Ranges.parse("--period", periods.get()) : List.of();
        int count = betaValues.size() * Math.max(1, periodValues.size());
        boolean populations = samples.orElse(0) != 0;
        boolean misplaced = periods.isGiven() ? gamma.isGiven() : populations;
        if (misplaced || (count > 1 && (gamma.isGiven() || populations))) {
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
        int usual = periods.isGiven() ? PERIODIC_DIGITS : ADIABATIC_DIGITS;
        return digits.orElse(usual);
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
                    gamma.isGiven() ? adiabatic.distribution(beta, decimals) : null));
        }
        for (BigFraction period : periodValues) {
            Periodic periodic = Periodic.of(model, beta, period, decimals, samples.orElse(0));
            results.add(new FiniteRow(beta, period, periodic.current(), periodic.populations(), null));
        }
    }
}
