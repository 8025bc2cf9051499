package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.view.WindingView;
import dev.qpump.discriminant.Winding;
import dev.qpump.exact.Fractions;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.pump.Itinerary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The current as a winding index: the cells that a surface spanned on the protocol crosses.")
final class WindingCommand extends ModelJob {
    @Option(names = "--all", description = "Also list the crossed cells that carry nothing.")
    private boolean all;

    @Option(
            names = "--apex-energies",
            paramLabel = "E",
            split = ",",
            description = "The cone point's value for each energy group, in order of first members.")
    private List<String> energies = new ArrayList<>();

    @Option(names = "--apex-barriers", paramLabel = "W", split = ",", description = "The same for each barrier group.")
    private List<String> barriers = new ArrayList<>();

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Itinerary itinerary = file.model().itinerary();
        Winding.Point usual = Winding.defaultApex(itinerary);
        Winding.Point apex = new Winding.Point(
                values("--apex-energies", energies, usual.energies()),
                values("--apex-barriers", barriers, usual.barriers()));
        WindingView view = new WindingView(itinerary.network(), Winding.of(itinerary, apex, all));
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
