package dev.qpump.protocol;

import dev.qpump.protocol.internal.expansion.LeadingTerm;
import dev.qpump.protocol.internal.expansion.ValueAtInstant;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.reduction.Occurrence;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import dev.qpump.pump.Itinerary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What an itinerary leaves out: how fast the functions that are equal at an event part on each side of it. An event is
 * given by its position in the {@link #itinerary()}. Thread-safe.
 */
public final class Partings {
    /**
     * At the distance u from the event, one function is above the other by about {@code slope * u^order}.
     *
     * @param order a positive fraction
     * @param slope a positive number
     */
    public record Parting(BigFraction order, Slope slope) {}

    private record Approach(int event, int side) {}

    private final Itinerary itinerary;
    private final List<Occurrence> occurrences;
    private final List<TimeFunction> energies;
    private final List<TimeFunction> barriers;

    /** The slopes of one side share their instant, and so can be divided. */
    private final Map<Approach, Instant> instants = new ConcurrentHashMap<>();

    private Partings(Model model) {
        occurrences = model.occurrences();
        itinerary = model.itineraryOf(occurrences);
        energies = model.energies();
        barriers = model.barriers();
    }

    /** Reduces the protocol. Functions are expanded only when they are asked about. */
    public static Partings of(Model model) {
        return new Partings(model);
    }

    /** Returns the events of one period. */
    public Itinerary itinerary() {
        return itinerary;
    }

    /** Returns whether time passes just after the event, or just before it. It does not on the inner side of a jump. */
    public boolean isContinuous(int event, boolean after) {
        return switch (occurrences.get(event).role()) {
            case PASSAGE -> true;
            case ARRIVAL -> !after;
            case JUMP -> false;
            case DEPARTURE -> after;
        };
    }

    /** Returns how one energy group rises above another, if it is shown to do so from being equal at the event. */
    public Optional<Parting> ofEnergies(int event, boolean after, int lower, int upper) {
        return between(event, after, energies.get(lower), energies.get(upper));
    }

    /** Returns the same for two barrier groups. */
    public Optional<Parting> ofBarriers(int event, boolean after, int lower, int upper) {
        return between(event, after, barriers.get(lower), barriers.get(upper));
    }

    private Optional<Parting> between(int event, boolean after, TimeFunction lower, TimeFunction upper) {
        int side = after ? Instant.AFTER : Instant.BEFORE;
        Instant occurrence = occurrences.get(event).instant();
        Instant shared = instants.computeIfAbsent(
                new Approach(event, side),
                key -> occurrence.copy(new WorkBudget()).approachedFrom(side));
        try {
            Instant at = occurrence.copy(new WorkBudget());
            NormalForm difference =
                    upper.smooth().beside(at, side).subtract(lower.smooth().beside(at, side));
            if (!isContinuous(event, after) || difference.isZero()) {
                return Optional.empty();
            }
            Instant time = at.approachedFrom(side);
            LeadingTerm term = LeadingTerm.of(difference, time, side);
            if (term.order().signum() <= 0 || time.sign(term.coefficient()) <= 0) {
                return Optional.empty();
            }
            Slope slope = new Slope(new ValueAtInstant(term.coefficient(), NormalForm.ONE, shared));
            return Optional.of(new Parting(term.order(), slope));
        } catch (Unresolved e) {
            return Optional.empty();
        }
    }
}
