package dev.qpump.cli.options;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.Selection;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The filters of {@code cells}. */
public final class SelectionOptions {
    private final Option<Boolean> nonzero;

    private final Option<String> energies;

    private final Option<String> barriers;

    private final Option<String> link;

    public SelectionOptions(Options options) {
        nonzero = options.flag("--nonzero", "Leave out the cells that carry nothing.");
        energies = options.optional("--energies", "J,K", "Only rows in which these two energy groups are lowest.");
        barriers = options.optional("--barriers", "A,B", "Only rows in which these two barrier groups tie.");
        link = options.optional("--link", "ID", "Only rows with a current on this link.");
    }

    public Selection in(Network network) {
        return new Selection(
                pair("--energies", energies.orNull(), network.energyGroups()),
                pair("--barriers", barriers.orNull(), network.barrierGroups()),
                link.isGiven() ? network.link(link.get()) : -1,
                nonzero.isGiven());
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
