package dev.qpump.pump;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import java.util.List;

/**
 * What holds just before an {@link Event}, or just after it.
 *
 * @param energyClasses the energy groups that are lowest at the event, divided into the classes that coincide on this
 *     side, with the lowest class first
 * @param order the barrier order, in which the groups that coincide on this side tie
 */
public record Side(List<List<Integer>> energyClasses, BarrierOrder order) {
    /** Sorts each class, and checks that there are classes and that none is empty. */
    public Side {
        energyClasses = energyClasses.stream()
                .map(groups -> groups.stream().sorted().toList())
                .toList();
        if (energyClasses.isEmpty() || energyClasses.stream().anyMatch(List::isEmpty)) {
            throw new BadInputException("a side of an event needs at least one energy group in each class");
        }
    }

    /** Returns the energy groups that hold the population on this side. */
    public List<Integer> lowest() {
        return energyClasses.get(0);
    }

    /** Returns the groups of all classes in ascending order. */
    List<Integer> groups() {
        return energyClasses.stream().flatMap(List::stream).sorted().toList();
    }
}
