package dev.qpump.protocol.internal.reduction;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.reduction.Comparison.Level;
import dev.qpump.protocol.internal.reduction.Comparison.Place;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.Timeline;
import dev.qpump.protocol.internal.roots.WorkBudget;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Side;
import dev.qpump.pump.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reduces a protocol to its events: it cuts the period wherever something can happen, and looks at each cut. A first
 * pass gives each hard comparison a brief try. Only if a doubt that matters is left, a second spends the budget on it.
 */
public final class Reduction {
    /** A long blur is taken in parts no longer than this, so that barriers that never meet in it stay apart. */
    private static final BigFraction LONGEST_BLUR = BigFraction.of(1, 256);

    private final WorkBudget budget = new WorkBudget();
    private final Envelope envelope;
    private final Ranking ranking;

    private Reduction(Energies energies, Barriers barriers) {
        envelope = new Envelope(energies.functions, energies.contenders, budget);
        ranking = new Ranking(barriers.sorted, budget);
    }

    /** The energies of a model, prepared once for any number of questions. Immutable. */
    public static final class Energies {
        private final FunctionList functions;
        private final List<Integer> contenders;

        public Energies(FunctionList functions) {
            this.functions = functions;
            contenders = Envelope.contenders(functions);
        }

        /** Returns the groups that are lowest at the right limit of a time, or hands the open ones to a complaint. */
        public List<Integer> lowestAt(BigFraction time, Function<Collection<Integer>, RuntimeException> complaint) {
            WorkBudget budget = new WorkBudget();
            Level lowest =
                    new Envelope(functions, contenders, budget).lowest(Instant.at(time, budget), Place.RIGHT_LIMIT);
            if (!lowest.settled()) {
                throw complaint.apply(lowest.groups());
            }
            return lowest.groups();
        }
    }

    /** The barriers of a model, prepared in the same way. */
    public static final class Barriers {
        private final SortedBarriers sorted;

        public Barriers(Network network, FunctionList functions) {
            sorted = new SortedBarriers(network, functions);
        }

        /** Returns the order at the right limit of a time, or hands the open groups to a complaint. */
        public BarrierOrder orderAt(BigFraction time, Function<Collection<Integer>, RuntimeException> complaint) {
            WorkBudget budget = new WorkBudget();
            Ranking.Orders orders =
                    new Ranking(sorted, budget).at(Instant.at(time, budget), Place.RIGHT_LIMIT, false, false);
            if (!orders.unsettled().isEmpty()) {
                throw complaint.apply(new TreeSet<>(orders.unsettled()));
            }
            return orders.at();
        }
    }

    /** Returns the events of one period, in order of time. */
    public static List<Occurrence> of(Energies energies, Barriers barriers) {
        Reduction reduction = new Reduction(energies, barriers);
        reduction.budget.focusOn(List.of());
        List<Occurrence> brief = reduction.pass();
        List<Moment> times = new ArrayList<>();
        Set<Integer> groups = new HashSet<>();
        for (Occurrence occurrence : brief) {
            Event event = occurrence.event();
            List<Integer> doubts = event.unsettled().isEmpty() ? List.of() : doubtsThatMatter(event);
            if (!doubts.isEmpty()) {
                times.add(event.time());
                groups.addAll(doubts);
            }
        }
        if (times.isEmpty()) {
            return brief;
        }
        reduction.budget.focusOn(times);
        reduction.ranking.focusOn(groups);
        return reduction.pass();
    }

    /** Returns the groups of the unsettled ties that would each make the event undecided. */
    private static List<Integer> doubtsThatMatter(Event event) {
        if (event.verdict() != Verdict.UNDECIDED) {
            return List.of();
        }
        Side level = new Side(List.of(event.lowest()), event.order());
        return event.order().ties().stream()
                .filter(tie -> event.unsettled().contains(tie.get(0)))
                .filter(tie -> new Event(event.time(), level, event.order(), level, Set.copyOf(tie)).verdict()
                        == Verdict.UNDECIDED)
                .flatMap(List::stream)
                .toList();
    }

    private List<Occurrence> pass() {
        List<Instant> cuts = arranged(envelope.cuts());
        List<Level> lowestAfter = lowestAfter(cuts);
        List<Instant> whileTied = crossingsWhileTied(cuts, lowestAfter);
        if (!whileTied.isEmpty()) {
            whileTied.addAll(cuts);
            whileTied.add(Instant.at(BigFraction.ONE, budget));
            cuts = arranged(whileTied);
            lowestAfter = lowestAfter(cuts);
        }
        return occurrencesAt(cuts, lowestAfter);
    }

    private List<Occurrence> occurrencesAt(List<Instant> cuts, List<Level> lowestAfter) {
        List<Occurrence> occurrences = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            int index = k;
            Level before = lowestAfter.get(Math.floorMod(k - 1, cuts.size()));
            EventsAtCut events = new EventsAtCut(
                    cuts.get(k), () -> moment(cuts, index), before, lowestAfter.get(k), envelope, ranking);
            occurrences.addAll(events.occurrences());
        }
        return occurrences;
    }

    /** While several energy groups stay lowest, each change of the barrier order is an event. */
    private List<Instant> crossingsWhileTied(List<Instant> cuts, List<Level> lowestAfter) {
        List<Instant> crossings = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            Instant next = next(cuts, k);
            if (lowestAfter.get(k).groups().size() > 1 && cuts.get(k).high().compareTo(next.low()) < 0) {
                crossings.addAll(ranking.crossings(cuts.get(k), next));
            }
        }
        return crossings;
    }

    /** Sorts the cuts, drops the one at t = 1 because it is the one at 0, and divides long blurs. */
    private List<Instant> arranged(List<Instant> instants) {
        List<Instant> cuts = new ArrayList<>();
        for (Instant instant : Timeline.sorted(instants)) {
            BigFraction start = instant.low();
            while (instant.isBlur() && start.add(LONGEST_BLUR).compareTo(instant.high()) < 0) {
                cuts.add(Instant.blur(start, start.add(LONGEST_BLUR), budget));
                start = start.add(LONGEST_BLUR);
            }
            if (!start.equals(BigFraction.ONE)) {
                cuts.add(instant.isBlur() ? Instant.blur(start, instant.high(), budget) : instant);
            }
        }
        return cuts;
    }

    /** Gives a time as many decimals as keep it apart from its neighbours. */
    private Moment moment(List<Instant> cuts, int k) {
        Instant cut = cuts.get(k);
        int decimals = Instant.DOUBLE_DIGITS;
        if (!cut.isFraction()) {
            BigFraction before = k == 0
                    ? BigFraction.ZERO
                    : cut.low().subtract(cuts.get(k - 1).high());
            BigFraction after = next(cuts, k).low().subtract(cut.high());
            decimals = Math.max(decimals, RationalTimes.decimalsToResolve(before));
            decimals = Math.max(decimals, RationalTimes.decimalsToResolve(after));
        }
        return cut.moment(decimals);
    }

    private Instant next(List<Instant> cuts, int k) {
        return k + 1 < cuts.size() ? cuts.get(k + 1) : Instant.at(BigFraction.ONE, budget);
    }

    private List<Level> lowestAfter(List<Instant> cuts) {
        List<Level> lowest = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            BigFraction sample =
                    RationalTimes.inside(cuts.get(k).high(), next(cuts, k).low());
            lowest.add(envelope.lowest(Instant.at(sample, budget), Place.RIGHT_LIMIT));
        }
        return lowest;
    }
}
