package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.discriminant.internal.winding.ChangingOrder;
import dev.qpump.discriminant.internal.winding.StraightPath;
import dev.qpump.discriminant.internal.winding.StraightPath.Exchange;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.Assessment;
import dev.qpump.pump.Event;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The pumped current as the intersection index of a spanned surface with the current-generating cycle, equation
 * (Q-winding-index). The surface is the cone over a rational polygon that is homotopic to the protocol. A cone that is
 * not transverse is found out exactly, and its apex is nudged (proofs/winding.md). No transfer is summed.
 */
public final class Winding {
    /** The limit on the links visited: all at a tie that changes the trees or is listed, and a few at others. */
    public static final long MAX_WORK = 500_000_000;

    /** The limit on the barrier ties that the cone passes. */
    public static final long MAX_TIES = 1_000_000;

    /** A nudge is below 2^-10, which is under the 1/1000 that {@link #apex()} promises. */
    private static final int NUDGE_SCALE_BITS = 10;

    /** The random bits of the first nudge, and how many each further one adds, so that a new tie grows ever rarer. */
    private static final int FIRST_NUDGE_BITS = 24;

    private static final int MORE_NUDGE_BITS = 16;

    /** The groups that may be lowest over one side: the two that move along it, and two of those that stay at 1. */
    private static final int RIVALS = 4;

    /**
     * A point of the parameter space. The polygon has the lowest energy at 0 and the others at 1, and the barriers at
     * their ranks 0, 1, 2 and so on.
     *
     * @param energies a value for each energy group
     * @param barriers a value for each barrier group
     */
    public record Point(List<BigFraction> energies, List<BigFraction> barriers) {
        /** Copies the values. */
        public Point {
            energies = List.copyOf(energies);
            barriers = List.copyOf(barriers);
        }
    }

    /**
     * A place where the surface passes through a cell.
     *
     * @param cell the cell, in canonical form
     * @param sign 1 if the surface is oriented there as the loop round the cell is, and else -1
     * @param current the cell's elementary current
     */
    public record Intersection(Cell cell, int sign, Current current) {}

    private final Network network;
    private final Discriminant discriminant;
    private final Point apex;
    private final boolean keepsEmpty;
    private final List<Intersection> intersections = new ArrayList<>();
    private long crossed;
    private long ties;
    private long work;

    private Winding(Discriminant discriminant, Point apex, boolean keepsEmpty) {
        this.discriminant = discriminant;
        this.apex = apex;
        this.keepsEmpty = keepsEmpty;
        network = discriminant.network();
    }

    /** Returns the apex that is used by default: a corner of the polygon, which keeps the surface small. */
    public static Point defaultApex(Itinerary itinerary) {
        Network network = itinerary.network();
        if (itinerary.events().isEmpty()) {
            return new Point(lowest(network, 0), ranks(BarrierOrder.allTied(network)));
        }
        Event first = itinerary.events().get(0);
        return new Point(lowest(network, lowestBefore(first)), ranks(first.order()));
    }

    private static int lowestBefore(Event event) {
        return event.before().lowest().get(0);
    }

    private static int lowestAfter(Event event) {
        return event.after().lowest().get(0);
    }

    /** Returns the winding index from the default apex, with the intersections that carry a current. */
    public static Winding of(Itinerary itinerary) {
        return of(itinerary, defaultApex(itinerary), false);
    }

    /**
     * Returns the winding index from any apex.
     *
     * @param keepsEmpty whether to list the cells that carry nothing too
     * @throws BadInputException unless the itinerary is good or robust
     * @throws LimitException if the surface passes too many ties
     */
    public static Winding of(Itinerary itinerary, Point apex, boolean keepsEmpty) {
        Network network = itinerary.network();
        Verdict verdict = Assessment.of(itinerary).verdict();
        if (verdict != Verdict.GOOD && verdict != Verdict.ROBUST) {
            throw new BadInputException(
                    "the protocol is " + verdict + ", and only a good or robust one has a winding index");
        }
        if (apex.energies.size() != network.energyGroups().count()
                || apex.barriers.size() != network.barrierGroups().count()) {
            throw new BadInputException(
                    "the apex needs " + network.energyGroups().count() + " energies and "
                            + network.barrierGroups().count() + " barriers, one for each group");
        }
        Discriminant discriminant = Discriminant.of(network);
        List<Event> crossings = itinerary.events().stream()
                .filter(event -> lowestBefore(event) != lowestAfter(event))
                .toList();
        Random nudges = new Random(0);
        Point nudged = apex;
        for (int bits = FIRST_NUDGE_BITS; ; bits += MORE_NUDGE_BITS) {
            try {
                Winding winding = new Winding(discriminant, nudged, keepsEmpty);
                winding.span(crossings);
                return winding;
            } catch (StraightPath.NotGeneric e) {
                nudged = new Point(nudge(apex.energies, bits, nudges), nudge(apex.barriers, bits, nudges));
            }
        }
    }

    private static List<BigFraction> nudge(List<BigFraction> values, int bits, Random random) {
        BigInteger scale = BigInteger.ONE.shiftLeft(bits + NUDGE_SCALE_BITS);
        return values.stream()
                .map(value -> value.add(BigFraction.of(new BigInteger(bits, random), scale)))
                .toList();
    }

    private static List<BigFraction> lowest(Network network, int lowest) {
        return IntStream.range(0, network.energyGroups().count())
                .mapToObj(group -> group == lowest ? BigFraction.ZERO : BigFraction.ONE)
                .toList();
    }

    /** Breaks the ties of an order by group number; they do not matter. */
    private static List<BigFraction> ranks(BarrierOrder order) {
        BigFraction[] ranks = new BigFraction[order.network().barrierGroups().count()];
        int rank = 0;
        for (List<Integer> level : order.levels()) {
            for (int group : level) {
                ranks[group] = BigFraction.of(rank++);
            }
        }
        return Arrays.asList(ranks);
    }

    /** The polygon moves the energies at each crossing, and the barriers between one crossing and the next. */
    private void span(List<Event> crossings) {
        for (int k = 0; k < crossings.size(); k++) {
            Event event = crossings.get(k);
            List<BigFraction> before = lowest(network, lowestBefore(event));
            List<BigFraction> after = lowest(network, lowestAfter(event));
            List<BigFraction> barriers = ranks(event.order());
            overEnergySide(before, after, barriers);
            overBarrierSide(
                    after,
                    barriers,
                    ranks(crossings.get((k + 1) % crossings.size()).order()));
        }
    }

    /** In this triangle the barriers depend only on the distance from the apex, so each tie is a line across it. */
    private void overEnergySide(List<BigFraction> before, List<BigFraction> after, List<BigFraction> barriers) {
        // Groups that stay at 1 along the side keep the order that they have at the apex, so two of them are enough.
        List<Integer> rivals = IntStream.range(0, before.size())
                .boxed()
                .sorted(Comparator.<Integer, BigFraction>comparing(
                                group -> before.get(group).multiply(after.get(group)))
                        .thenComparing(apex.energies::get))
                .limit(RIVALS)
                .toList();
        List<BigFraction> start = rivals.stream().map(apex.energies::get).toList();
        StraightPath toBefore =
                new StraightPath(start, rivals.stream().map(before::get).toList());
        StraightPath toAfter =
                new StraightPath(start, rivals.stream().map(after::get).toList());
        Function<BigFraction, List<Exchange>> changesAt = distance -> {
            StraightPath across = new StraightPath(toBefore.at(distance), toAfter.at(distance));
            return across.changesOfLowest().stream()
                    .map(change -> change.renumbered(rivals))
                    .toList();
        };
        follow(new StraightPath(apex.barriers, barriers), changesAt, -1);
    }

    /** In this one the energies depend only on that distance, which turns the orientation. */
    private void overBarrierSide(List<BigFraction> energies, List<BigFraction> before, List<BigFraction> after) {
        for (Exchange change : new StraightPath(apex.energies, energies).changesOfLowest()) {
            StraightPath barriers = new StraightPath(
                    new StraightPath(apex.barriers, before).at(change.at()),
                    new StraightPath(apex.barriers, after).at(change.at()));
            follow(barriers, along -> List.of(change), 1);
        }
    }

    /** Crosses the cells along a path of the barriers: at each tie, one for each change of the lowest energy there. */
    private void follow(StraightPath barriers, Function<BigFraction, List<Exchange>> energyChanges, int sign) {
        int[] firstOrder = barriers.firstOrder();
        List<Exchange> exchanges = barriers.exchanges(firstOrder, this::countTies);
        ChangingOrder order = new ChangingOrder(network, firstOrder, this::spend);
        for (Exchange exchange : exchanges) {
            List<Exchange> changes = energyChanges.apply(exchange.at());
            crossed += changes.size();
            // Away from the cells it is cheaper to drop the tree than to keep it up to date.
            boolean dropsTree = changes.isEmpty() || order.mayChangeTrees(exchange.wasLower());
            if (!changes.isEmpty() && (dropsTree || keepsEmpty)) {
                spend(network.linkCount());
                BarrierTie tie = order.tieAbove(exchange.wasLower());
                changes.forEach(change -> cross(new Cell(change.wasLower(), change.wasHigher(), tie), sign));
            }
            order.raise(exchange.wasLower(), dropsTree);
        }
    }

    private void countTies(long more) {
        ties += more;
        if (ties > MAX_TIES) {
            throw new LimitException("the spanned surface passes more barrier ties than the limit of " + MAX_TIES);
        }
    }

    private void spend(long steps) {
        work += steps;
        if (work > MAX_WORK) {
            throw new LimitException(
                    "the cells that the spanned surface crosses need more than the limit of " + MAX_WORK + " steps");
        }
    }

    private void cross(Cell oriented, int sign) {
        SignedCell signed = SignedCell.of(oriented, sign);
        Current current = discriminant.current(signed.cell());
        if (keepsEmpty || !current.isZero()) {
            intersections.add(new Intersection(signed.cell(), signed.sign(), current));
        }
    }

    /** Returns the apex that was used: the one asked for, or one within 1/1000 of it in each value. */
    public Point apex() {
        return apex;
    }

    /** Returns the listed intersections, in order round the polygon. */
    public List<Intersection> intersections() {
        return List.copyOf(intersections);
    }

    /** Returns the number of all intersections, those with cells that carry nothing included. */
    public long crossedCount() {
        return crossed;
    }

    /** Returns the signed sum of the currents of the cells crossed. */
    public Current current() {
        Current sum = Current.zero(network);
        for (Intersection intersection : intersections) {
            sum = intersection.sign > 0 ? sum.add(intersection.current) : sum.subtract(intersection.current);
        }
        return sum;
    }
}
