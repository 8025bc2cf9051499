package dev.qpump.pump;

import dev.qpump.network.Current;
import dev.qpump.network.Population;
import java.util.List;

/**
 * A meeting at which a tie matters, shown on a unit of population that passes between two of the lowest classes.
 *
 * @param verdict what this meeting makes of the protocol: fragile, undecided or unquantized
 * @param time when it happens
 * @param energyGroups the energy groups that are lowest together
 * @param barrierGroups the barrier groups that tie
 * @param from where the unit starts
 * @param to where it ends
 * @param before its flow under the barrier order just before the meeting
 * @param after its flow under the barrier order just after the meeting
 * @param alternatives two ways to break the tie that give different flows
 */
public record Obstruction(
        Verdict verdict,
        Moment time,
        List<Integer> energyGroups,
        List<Integer> barrierGroups,
        Population from,
        Population to,
        Current before,
        Current after,
        List<Alternative> alternatives) {
    /** Copies the lists. */
    public Obstruction {
        energyGroups = List.copyOf(energyGroups);
        barrierGroups = List.copyOf(barrierGroups);
        alternatives = List.copyOf(alternatives);
    }

    /**
     * One way to break a tie.
     *
     * @param highest the barrier groups that are raised above the other tied ones
     * @param flow the flow that results
     */
    public record Alternative(List<Integer> highest, Current flow) {
        /** Copies the list. */
        public Alternative {
            highest = List.copyOf(highest);
        }
    }
}
