package dev.qpump.protocol;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.pump.Event;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Side;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reduces a protocol to its itinerary: it cuts the period wherever something can happen, and looks at each cut. */
final class Reduction {
    /** A long blur is taken in parts no longer than this, so that barriers that never meet in it stay apart. */
    private static final BigFraction LONGEST_BLUR = BigFraction.of(1, 256);

    private static final int DECIMALS = 12;

    private final Envelope envelope;
    private final Ranking ranking;

    private Reduction(Envelope envelope, Ranking ranking) {
        this.envelope = envelope;
        this.ranking = ranking;
    }

    static Itinerary of(Network network, Envelope envelope, Ranking ranking) {
        return new Itinerary(network, new Reduction(envelope, ranking).events());
    }

    private List<Event> events() {
        List<Instant> cuts = arranged(envelope.cuts());
        List<List<Integer>> lowestAfter = lowestAfter(cuts);
        List<Instant> whileTied = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            Instant next = next(cuts, k);
            if (lowestAfter.get(k).size() > 1 && cuts.get(k).high().compareTo(next.low()) < 0) {
                whileTied.addAll(ranking.crossings(cuts.get(k).low(), next.high()));
            }
        }
        if (!whileTied.isEmpty()) {
            whileTied.addAll(cuts);
            cuts = arranged(whileTied);
            lowestAfter = lowestAfter(cuts);
        }
        List<Event> events = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            addEvent(
                    cuts.get(k),
                    moment(cuts, k),
                    lowestAfter.get((k == 0 ? cuts.size() : k) - 1),
                    lowestAfter.get(k),
                    events);
        }
        return events;
    }

    /** Sorts the cuts, drops the one at t = 1 because it is the one at 0, and divides long blurs. */
    private static List<Instant> arranged(List<Instant> instants) {
        List<Instant> cuts = new ArrayList<>();
        for (Instant instant : Timeline.sorted(instants)) {
            BigFraction start = instant.low();
            while (instant.isBlur() && start.add(LONGEST_BLUR).compareTo(instant.high()) < 0) {
                cuts.add(Instant.blur(start, start.add(LONGEST_BLUR)));
                start = start.add(LONGEST_BLUR);
            }
            if (!start.equals(BigFraction.ONE)) {
                cuts.add(instant.isBlur() ? Instant.blur(start, instant.high()) : instant);
            }
        }
        return cuts;
    }

    /** Gives a time as many decimals as keep it apart from its neighbours. */
    private static Moment moment(List<Instant> cuts, int k) {
        Instant cut = cuts.get(k);
        int decimals = DECIMALS;
        if (!cut.isFraction()) {
            BigFraction before = k == 0
                    ? BigFraction.ZERO
                    : cut.low().subtract(cuts.get(k - 1).high());
            BigFraction after = next(cuts, k).low().subtract(cut.high());
            decimals = Math.max(decimals, 2 + Math.max(Rationals.leadingZeros(before), Rationals.leadingZeros(after)));
        }
        return cut.moment(decimals);
    }

    private static Instant next(List<Instant> cuts, int k) {
        return k + 1 < cuts.size() ? cuts.get(k + 1) : Instant.at(BigFraction.ONE);
    }

    private List<List<Integer>> lowestAfter(List<Instant> cuts) {
        List<List<Integer>> lowest = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            lowest.add(envelope.lowest(Instant.at(
                    Rationals.inside(cuts.get(k).high(), next(cuts, k).low()))));
        }
        return lowest;
    }

    private void addEvent(Instant cut, Moment time, List<Integer> before, List<Integer> after, List<Event> events) {
        Set<Integer> candidates = new TreeSet<>(envelope.candidates(cut));
        candidates.addAll(before);
        candidates.addAll(after);
        if (candidates.size() < 2) {
            return;
        }
        Comparison comparison = new Comparison(cut, envelope::curve);
        List<List<Integer>> classesBefore;
        List<List<Integer>> classesAfter;
        try {
            List<Integer> lowest = comparison.lowest(List.copyOf(candidates));
            classesBefore = comparison.levels(lowest, Comparison.BEFORE);
            classesAfter = comparison.levels(lowest, Comparison.AFTER);
        } catch (Unresolved e) {
            events.add(doubtfulEvent(cut, time, candidates, before, after));
            return;
        }
        if (!classesBefore.get(0).equals(before) || !classesAfter.get(0).equals(after)) {
            events.add(doubtfulEvent(cut, time, candidates, before, after));
        } else if (classesBefore.size() > 1 || before.size() > 1) {
            Ranking.Orders orders = ranking.at(cut, true);
            events.add(new Event(
                    time,
                    new Side(classesBefore, orders.before()),
                    orders.at(),
                    new Side(classesAfter, orders.after()),
                    orders.unsettled()));
        }
    }

    /**
     * The population is somewhere among the candidates, and the barriers in some order that refines the one found. If
     * no tie matters, the flow depends on neither; if one does, the verdict is undecided.
     */
    private Event doubtfulEvent(
            Instant cut, Moment time, Set<Integer> candidates, List<Integer> before, List<Integer> after) {
        BarrierOrder order = ranking.at(cut, false).at();
        Set<Integer> tied = new HashSet<>();
        order.ties().forEach(tied::addAll);
        return new Event(time, side(before, candidates, order), order, side(after, candidates, order), tied);
    }

    private static Side side(List<Integer> lowest, Set<Integer> candidates, BarrierOrder order) {
        List<List<Integer>> classes = new ArrayList<>(List.of(lowest));
        candidates.stream().filter(group -> !lowest.contains(group)).forEach(group -> classes.add(List.of(group)));
        return new Side(classes, order);
    }
}
