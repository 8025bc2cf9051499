package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.Selection;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The filters of {@code cells}. */
final class SelectionOptions {
    @Option(names = "--nonzero", description = "Leave out the cells that carry nothing.")
    private boolean nonzero;

    @Option(
            names = "--energies",
            paramLabel = "J,K",
            description = "Only rows in which these two energy groups are lowest.")
    private @Nullable String energies;

    @Option(names = "--barriers", paramLabel = "A,B", description = "Only rows in which these two barrier groups tie.")
    private @Nullable String barriers;

    @Option(names = "--link", paramLabel = "ID", description = "Only rows with a current on this link.")
    private @Nullable String link;

    Selection in(Network network) {
        return new Selection(
                pair("--energies", energies, network.energyGroups()),
                pair("--barriers", barriers, network.barrierGroups()),
                link == null ? -1 : network.link(link),
                nonzero);
    }

    /** A name may hold a comma itself, so the pair is split where both halves are names. */
    private static List<Integer> pair(String option, @Nullable String text, Groups groups) {
        if (text == null) {
            return List.of();
        }
        BadInputException complaint = new BadInputException("give two groups with a comma between them");
        List<List<Integer>> readings = new ArrayList<>();
        for (int comma : IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == ',')
                .toArray()) {
            try {
                readings.add(List.of(
                        groups.named(text.substring(0, comma).strip()),
                        groups.named(text.substring(comma + 1).strip())));
            } catch (BadInputException e) {
                complaint = e;
            }
        }
        if (readings.size() != 1) {
            throw (readings.isEmpty() ? complaint : new BadInputException("the pair can be read in several ways"))
                    .at(option);
        }
        return readings.get(0);
    }
}
