package dev.qpump.pump;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.pump.internal.ties.Meeting;
import java.util.List;
import java.util.Set;

/**
 * A time at which several energy groups are lowest together, with what holds on either side of it. A jump is up to
 * three events with the same time: the arrival at its left limit, the transfer under the barrier order of its right
 * limit, and the departure from there.
 *
 * @param time when it happens
 * @param before what holds just before
 * @param order the barrier order at the time itself
 * @param after what holds just after
 * @param unsettled the barrier groups of the ties that could be neither proved nor excluded; they tie in all three
 *     orders. If the time or the lowest energies are themselves in doubt, every tie is unsettled
 */
public record Event(Moment time, Side before, BarrierOrder order, Side after, Set<Integer> unsettled) {
    /**
     * Checks that the sides fit the time itself.
     *
     * @throws BadInputException unless both sides divide the same energy groups and refine the order
     */
    public Event {
        unsettled = Set.copyOf(unsettled);
        List<Integer> groups = before.groups();
        if (!groups.equals(after.groups()) || Set.copyOf(groups).size() != groups.size()) {
            throw new BadInputException("both sides of an event must hold the same energy groups, each once");
        }
        if (groups.get(0) < 0
                || groups.get(groups.size() - 1)
                        >= order.network().energyGroups().count()) {
            throw new BadInputException("an event names an energy group that the network lacks");
        }
        if (!before.order().refines(order) || !after.order().refines(order)) {
            throw new BadInputException("barriers can change their order at an event only by tying there");
        }
    }

    /** Creates an event in which nothing is in doubt. */
    public Event(Moment time, Side before, BarrierOrder order, Side after) {
        this(time, before, order, after, Set.of());
    }

    /** Returns the plain crossing of two energy groups, while the barriers keep their order. */
    public static Event crossing(Moment time, int fromGroup, int toGroup, BarrierOrder order) {
        return new Event(
                time,
                new Side(List.of(List.of(fromGroup), List.of(toGroup)), order),
                order,
                new Side(List.of(List.of(toGroup), List.of(fromGroup)), order));
    }

    /** Returns what this event by itself makes of the protocol. */
    public Verdict verdict() {
        return Meeting.happensAt(this)
                ? new Meeting(this).obstruction().map(Obstruction::verdict).orElse(Verdict.ROBUST)
                : Verdict.GOOD;
    }

    /** Returns the energy groups that are lowest at the time itself, in ascending order. */
    public List<Integer> lowest() {
        return before.groups();
    }
}
