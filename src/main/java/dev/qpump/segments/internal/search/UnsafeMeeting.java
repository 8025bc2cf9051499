package dev.qpump.segments.internal.search;

import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.List;

/**
 * Why a segment is not safe: the flow between two energy groups that may be lowest depends on the order of two barrier
 * groups that may meet; or, without barrier groups, the flow changes as the barriers jump.
 */
public record UnsafeMeeting(List<Integer> energyGroups, List<Integer> barrierGroups) {
    /** Says what meets, as in "the energies of 1 and 2 and the barriers of a and b". */
    public String inWords(Network network) {
        String energies = "the energies of " + pair(network.energyGroups(), energyGroups);
        return barrierGroups.isEmpty()
                ? energies + " as the barriers jump"
                : energies + " and the barriers of " + pair(network.barrierGroups(), barrierGroups);
    }

    private static String pair(Groups groups, List<Integer> two) {
        return groups.name(two.get(0)) + " and " + groups.name(two.get(1));
    }

    static List<Integer> ascending(int a, int b) {
        return List.of(Math.min(a, b), Math.max(a, b));
    }
}
