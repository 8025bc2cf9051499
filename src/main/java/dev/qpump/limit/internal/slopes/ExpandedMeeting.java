package dev.qpump.limit.internal.slopes;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.limit.Contact;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.protocol.Partings;
import dev.qpump.protocol.Partings.Parting;
import dev.qpump.protocol.Prefactors;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Side;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.MeetingSide;
import dev.qpump.pump.internal.stages.NetworkInPlay;
import dev.qpump.pump.internal.stages.Stage;
import dev.qpump.trees.MinimalTrees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** A meeting with the functions expanded on both sides: all that it adds by combinatorics, and the stages left over. */
public final class ExpandedMeeting {
    /** The order of a gap that matters could not be found. */
    private static final class Unexpanded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unexpanded() {
            super("a gap has no known order", null, false, false);
        }
    }

    private final Partings partings;
    private final int number;
    private final Event event;
    private final NetworkInPlay inPlay;
    private final List<Contact> contacts = new ArrayList<>();
    private final List<SlopedStage> varying = new ArrayList<>();
    private RationalVector constantExcess = RationalVector.ZERO;

    private ExpandedMeeting(Partings partings, int number) {
        this.partings = partings;
        this.number = number;
        event = partings.itinerary().events().get(number);
        inPlay = new NetworkInPlay(event);
    }

    /** Expands the event with that number, unless something that may matter cannot be settled. */
    public static Optional<ExpandedMeeting> of(Partings partings, int number, Prefactors prefactors) {
        ExpandedMeeting meeting = new ExpandedMeeting(partings, number);
        if (meeting.inPlay.hasRivalsAmong(meeting.event.unsettled())) {
            return Optional.empty();
        }
        meeting.requireRationalWeights(prefactors);
        try {
            meeting.expand(false);
            meeting.expand(true);
            return Optional.of(meeting);
        } catch (Unexpanded e) {
            return Optional.empty();
        }
    }

    private void requireRationalWeights(Prefactors prefactors) {
        int[] lowest = event.order().network().energyGroups().members(event.lowest());
        if (!prefactors.isNone()
                && (differ(lowest, prefactors::nodeExponent)
                        || inPlay.wholeRivalries().stream()
                                .anyMatch(links -> differ(links, prefactors::linkExponent)))) {
            throw new BadInputException("at t = " + event.time()
                    + " the limit depends on an irrational ratio of prefactors; 'finite' can use those");
        }
    }

    private static boolean differ(int[] members, IntFunction<BigFraction> exponentOf) {
        return Arrays.stream(members).mapToObj(exponentOf).distinct().count() > 1;
    }

    private void expand(boolean isAfter) {
        if (!partings.isContinuous(number, isAfter)) {
            return;
        }
        Map<GroupGap, Parting> known = new HashMap<>();
        Function<GroupGap, Parting> partingOf = gap -> known.computeIfAbsent(gap, key -> parting(gap, isAfter));
        MeetingSide side = new MeetingSide(inPlay, event, isAfter ? event.after() : event.before());
        for (GroupGap gap : side.gaps()) {
            Parting parting = partingOf.apply(gap);
            contacts.add(new Contact(
                    isAfter,
                    gap.isBarrier(),
                    gap.lower(),
                    gap.upper(),
                    parting.order(),
                    parting.slope().decimal(Contact.SLOPE_DIGITS)));
        }
        int direction = isAfter ? 1 : -1;
        for (Stage stage : side.stages(partingOf.andThen(Parting::order))) {
            Optional<RationalVector> constant = stage.constantExcess();
            if (constant.isPresent()) {
                constantExcess = constantExcess.add(constant.get().multiply(BigFraction.of(direction)));
            } else {
                varying.add(SlopedStage.of(stage, number, direction, partingOf.andThen(Parting::slope)));
            }
        }
    }

    private Parting parting(GroupGap gap, boolean isAfter) {
        Optional<Parting> parting = gap.isBarrier()
                ? partings.ofBarriers(number, isAfter, gap.lower(), gap.upper())
                : partings.ofEnergies(number, isAfter, gap.lower(), gap.upper());
        return parting.orElseThrow(Unexpanded::new);
    }

    /** Returns when it happens. */
    public Moment time() {
        return event.time();
    }

    /** Returns how the groups in play part. */
    public List<Contact> contacts() {
        return contacts;
    }

    /** Returns the current of the population's arrival and departure, each under the order of its own side. */
    public Current halfMoves() {
        return departure(event.after()).subtract(departure(event.before()));
    }

    private Current departure(Side side) {
        Network network = event.order().network();
        return MinimalTrees.of(side.order())
                .flow(Population.onGroups(network, event.lowest()), Population.onGroups(network, side.lowest()));
    }

    /** Returns what the stages with constant flows add to the half moves. */
    public Current constantExcess() {
        return inPlay.lift(constantExcess);
    }

    /** Returns the other stages. */
    public List<SlopedStage> varying() {
        return varying;
    }
}
