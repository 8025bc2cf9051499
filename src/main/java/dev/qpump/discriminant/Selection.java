package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.List;

/**
 * Which rows of a table are wanted. An empty list or a negative link selects everything.
 *
 * @param energies the two energy groups that must be lowest
 * @param barriers the two barrier groups that must tie
 * @param link a link that must carry a current
 * @param nonzero whether cells that carry nothing are left out
 */
public record Selection(List<Integer> energies, List<Integer> barriers, int link, boolean nonzero) {
    /** Every row. */
    public static final Selection ALL = new Selection(List.of(), List.of(), -1, false);

    /** Sorts the pairs, and checks that each has two different groups or none. */
    public Selection {
        energies = pair(energies, "energy");
        barriers = pair(barriers, "barrier");
    }

    private static List<Integer> pair(List<Integer> groups, String kind) {
        if (groups.isEmpty()) {
            return List.of();
        }
        if (groups.size() != 2 || groups.get(0).equals(groups.get(1))) {
            throw new BadInputException("a pair needs two different " + kind + " groups");
        }
        return groups.stream().sorted().toList();
    }

    /** Returns whether a row with this current is wanted. */
    public boolean admits(Current current) {
        return link >= 0 ? current.values().numerator(link).signum() != 0 : !(nonzero && current.isZero());
    }

    /** Returns whether both pairs of a cell are wanted. */
    public boolean admits(Cell cell) {
        return admits(cell.tie())
                && (energies.isEmpty()
                        || (energies.contains(cell.firstEnergy()) && energies.contains(cell.secondEnergy())));
    }

    void requireIn(Network network) {
        if (!isIn(energies, network.energyGroups())
                || !isIn(barriers, network.barrierGroups())
                || link >= network.linkCount()) {
            throw new BadInputException("a selection names a group or a link that the network lacks");
        }
    }

    private static boolean isIn(List<Integer> pair, Groups groups) {
        return pair.isEmpty() || (pair.get(0) >= 0 && pair.get(1) < groups.count());
    }

    boolean admits(BarrierTie tie) {
        return barriers.isEmpty() || (barriers.contains(tie.first()) && barriers.contains(tie.second()));
    }
}
