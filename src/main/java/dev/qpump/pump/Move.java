package dev.qpump.pump;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Population;
import java.util.ArrayList;
import java.util.List;

/**
 * The population passes from some energy groups to others, while the barriers keep one order.
 *
 * @param time when it happens
 * @param fromGroups the energy groups that hold the population before
 * @param toGroups the energy groups that hold it afterwards
 * @param order the barrier order meanwhile
 */
public record Move(Moment time, List<Integer> fromGroups, List<Integer> toGroups, BarrierOrder order) {
    /** Copies the lists. */
    public Move {
        fromGroups = List.copyOf(fromGroups);
        toGroups = List.copyOf(toGroups);
    }

    /**
     * Returns the moves of an itinerary. On each side of an event the population moves between that side's lowest class
     * and all groups that are lowest at the event; the two halves of a crossing under one order make one move.
     */
    public static List<Move> of(Itinerary itinerary) {
        List<Move> moves = new ArrayList<>();
        for (Event event : itinerary.events()) {
            Side before = event.before();
            Side after = event.after();
            if (!before.lowest().equals(after.lowest()) && before.order().equals(after.order())) {
                moves.add(new Move(event.time(), before.lowest(), after.lowest(), before.order()));
                continue;
            }
            if (before.energyClasses().size() > 1) {
                moves.add(new Move(event.time(), before.lowest(), event.lowest(), before.order()));
            }
            if (after.energyClasses().size() > 1) {
                moves.add(new Move(event.time(), event.lowest(), after.lowest(), after.order()));
            }
        }
        return moves;
    }

    /** Returns the population before the move. */
    public Population from() {
        return Population.onGroups(order.network(), fromGroups);
    }

    /** Returns the population after the move. */
    public Population to() {
        return Population.onGroups(order.network(), toGroups);
    }
}
