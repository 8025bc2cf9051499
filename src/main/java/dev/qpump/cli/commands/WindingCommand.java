package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.WindingView;
import dev.qpump.discriminant.Winding;
import dev.qpump.exact.Fractions;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.pump.Itinerary;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The command {@code winding}. */
final class WindingCommand extends ModelJob {
    private final Option<Boolean> all = options.flag("--all", "Also list the crossed cells that carry nothing.");

    private final Option<List<String>> energies = options.list(
            "--apex-energies",
            "E",
            String.class,
            "The cone point's value for each energy group, in order of first members.");

    private final Option<List<String>> barriers =
            options.list("--apex-barriers", "W", String.class, "The same for each barrier group.");

    WindingCommand() {
        super("The current as a winding index: the cells that a surface spanned on the protocol crosses.");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Itinerary itinerary = file.model().itinerary();
        Winding.Point usual = Winding.defaultApex(itinerary);
        Winding.Point apex = new Winding.Point(
                values("--apex-energies", energies.get(), usual.energies()),
                values("--apex-barriers", barriers.get(), usual.barriers()));
        WindingView view = new WindingView(itinerary.network(), Winding.of(itinerary, apex, all.isGiven()));
        if (output.isJson()) {
            view.json(output.sink());
        } else {
            view.text(output.sink());
        }
        return Exit.OK;
    }

    private static List<BigFraction> values(String option, List<String> given, List<BigFraction> usual) {
        try {
            return given.isEmpty()
                    ? usual
                    : given.stream().map(Fractions::parse).toList();
        } catch (BadInputException e) {
            throw e.at(option);
        }
    }
}
