package dev.qpump.protocol.internal.reduction;

import dev.qpump.network.BarrierOrder;
import dev.qpump.protocol.internal.reduction.Comparison.Level;
import dev.qpump.protocol.internal.reduction.Comparison.Place;
import dev.qpump.protocol.internal.reduction.Occurrence.Role;
import dev.qpump.protocol.internal.reduction.Ranking.Orders;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Side;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What happens at one cut of the period: nothing, one event, or the events of a jump (proofs/jumps.md).
 *
 * @param time asked for once, and only if something happens, as it takes work
 * @param before the energy groups that are lowest between the previous cut and this one
 * @param after those between this cut and the next
 */
record EventsAtCut(Instant cut, Supplier<Moment> time, Level before, Level after, Envelope envelope, Ranking ranking) {
    List<Occurrence> occurrences() {
        if (cut.isBlur() || !before.settled() || !after.settled()) {
            return doubtful();
        }
        Level right = envelope.lowest(cut, Place.RIGHT_LIMIT);
        Level left = envelope.mayJumpAt(cut) ? envelope.lowest(cut, Place.LEFT_LIMIT) : right;
        List<List<Integer>> arriving = classes(left, Place.JUST_BEFORE, before);
        List<List<Integer>> leaving = classes(right, Place.JUST_AFTER, after);
        if (arriving == null || leaving == null) {
            return doubtful();
        }
        boolean sameLowest = left.groups().equals(right.groups());
        if (sameLowest && left.groups().size() == 1) {
            return List.of();
        }
        if (sameLowest && !ranking.mayJumpAt(cut)) {
            return List.of(occurrence(
                    time.get(), arriving, ranking.at(cut, Place.RIGHT_LIMIT, true, true), leaving, Role.PASSAGE));
        }
        return jump(left.groups(), arriving, right.groups(), leaving);
    }

    /** Returns the classes of a limit's lowest groups on its side, or null unless they fit the neighbouring stretch. */
    private @Nullable List<List<Integer>> classes(Level limit, Place side, Level neighbour) {
        List<List<Integer>> classes = limit.settled() ? envelope.classes(limit.groups(), cut, side) : null;
        return classes != null && classes.get(0).equals(neighbour.groups()) ? classes : null;
    }

    private List<Occurrence> jump(
            List<Integer> left, List<List<Integer>> arriving, List<Integer> right, List<List<Integer>> leaving) {
        Orders onRight = ranking.at(cut, Place.RIGHT_LIMIT, false, right.size() > 1);
        Moment moment = time.get();
        List<Occurrence> occurrences = new ArrayList<>();
        if (left.size() > 1) {
            Orders onLeft = ranking.at(cut, Place.LEFT_LIMIT, true, false);
            if (left.equals(right)
                    && onLeft.at().equals(onRight.at())
                    && onLeft.unsettled().equals(onRight.unsettled())) {
                Orders both = new Orders(onLeft.before(), onRight.at(), onRight.after(), onRight.unsettled());
                return List.of(occurrence(moment, arriving, both, leaving, Role.PASSAGE));
            }
            occurrences.add(occurrence(moment, arriving, onLeft, List.of(left), Role.ARRIVAL));
        }
        if (!left.equals(right)) {
            Orders atLimit = new Orders(onRight.at(), onRight.at(), onRight.at(), onRight.unsettled());
            occurrences.add(occurrence(moment, lowestAmong(left, right), atLimit, lowestAmong(right, left), Role.JUMP));
        }
        if (right.size() > 1) {
            occurrences.add(occurrence(moment, List.of(right), onRight, leaving, Role.DEPARTURE));
        }
        return occurrences;
    }

    /**
     * The population is somewhere among the candidates, and the barriers in some order that refines the one found. If
     * no tie matters, the flow depends on neither; if one does, the verdict is undecided.
     */
    private List<Occurrence> doubtful() {
        Set<Integer> candidates =
                new TreeSet<>(envelope.lowest(cut, Place.THROUGHOUT).groups());
        candidates.addAll(before.groups());
        candidates.addAll(after.groups());
        if (candidates.size() < 2) {
            return List.of();
        }
        BarrierOrder order = ranking.at(cut, Place.THROUGHOUT, false, false).at();
        Set<Integer> tied = new HashSet<>();
        order.ties().forEach(tied::addAll);
        return List.of(occurrence(
                time.get(),
                lowestAmong(before.groups(), candidates),
                new Orders(order, order, order, tied),
                lowestAmong(after.groups(), candidates),
                Role.PASSAGE));
    }

    /** Returns one class of the lowest groups, followed by a class for each other group. */
    private static List<List<Integer>> lowestAmong(List<Integer> lowest, Collection<Integer> groups) {
        List<List<Integer>> classes = new ArrayList<>(List.of(lowest));
        groups.stream().filter(group -> !lowest.contains(group)).forEach(group -> classes.add(List.of(group)));
        return classes;
    }

    private Occurrence occurrence(
            Moment moment, List<List<Integer>> arriving, Orders orders, List<List<Integer>> leaving, Role role) {
        Event event = new Event(
                moment,
                new Side(arriving, orders.before()),
                orders.at(),
                new Side(leaving, orders.after()),
                orders.unsettled());
        return new Occurrence(event, cut, role);
    }
}
