package dev.qpump.pump;

import dev.qpump.pump.internal.ties.BarrierJump;
import dev.qpump.pump.internal.ties.Meeting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The verdict on an itinerary, with the meetings that decide it. It needs no sum over transfers.
 *
 * @param verdict the gravest verdict of any event
 * @param obstructions the meetings that have that verdict; none for a good or robust itinerary
 */
public record Assessment(Verdict verdict, List<Obstruction> obstructions) {
    /** Copies the list. */
    public Assessment {
        obstructions = List.copyOf(obstructions);
    }

    /** Judges every meeting of the itinerary. */
    public static Assessment of(Itinerary itinerary) {
        Verdict verdict = Verdict.GOOD;
        List<Obstruction> obstructions = new ArrayList<>();
        Event previous = null;
        for (Event event : itinerary.events()) {
            if (previous != null && BarrierJump.happensBetween(previous, event)) {
                verdict = Verdict.ROBUST;
                BarrierJump.obstruction(previous, event).ifPresent(obstructions::add);
            }
            previous = event;
            if (Meeting.happensAt(event)) {
                verdict = Verdict.ROBUST;
                new Meeting(event).obstruction().ifPresent(obstructions::add);
            }
        }
        for (Obstruction obstruction : obstructions) {
            verdict = obstruction.verdict().compareTo(verdict) > 0 ? obstruction.verdict() : verdict;
        }
        Verdict gravest = verdict;
        obstructions.removeIf(obstruction -> obstruction.verdict() != gravest);
        // The events of one jump can show the same tie.
        Set<List<Object>> shown = new HashSet<>();
        obstructions.removeIf(each -> !shown.add(List.of(each.time(), each.energyGroups(), each.barrierGroups())));
        return new Assessment(gravest, obstructions);
    }
}
