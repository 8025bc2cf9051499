package dev.qpump.protocol;

import dev.qpump.LimitException;
import dev.qpump.internal.IntList;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.FixedBarriers;
import dev.qpump.network.FixedBarriers.Place;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The barrier order at any instant. Rational constants are sorted once. The others are placed among them by their
 * ranges in double precision, and only a cluster of overlapping ranges is compared exactly.
 */
final class Ranking {
    static final int MAX_CROSSINGS = 200_000;

    /** The orders around an instant; ties that could not be settled hold in all three. */
    record Orders(BarrierOrder before, BarrierOrder at, BarrierOrder after, Set<Integer> unsettled) {}

    /** A moving group's range, which may hold the fixed groups at positions {@code firstFixed .. endFixed-1}. */
    private record Span(int group, Range range, int firstFixed, int endFixed) {}

    private final Network network;
    private final List<TimeFunction> barriers;
    private final int[] moving;
    private final int[] ascending;
    private final double[] fixedValues;
    private final FixedBarriers fixed;

    Ranking(Network network, List<TimeFunction> barriers) {
        this.network = network;
        this.barriers = barriers;
        IntList constants = new IntList(barriers.size());
        IntList others = new IntList();
        for (int group = 0; group < barriers.size(); group++) {
            (barriers.get(group).isRational() ? constants : others).add(group);
        }
        moving = others.toArray();
        ascending = Constants.sorted(constants.toArray(), barriers);
        fixed = FixedBarriers.of(network, ascending);
        fixedValues = new double[moving.length == 0 ? 0 : ascending.length];
        for (int k = 0; k < fixedValues.length; k++) {
            double value = barriers.get(ascending[k]).approximateConstant();
            fixedValues[k] = k == 0 ? value : Math.max(value, fixedValues[k - 1]);
        }
    }

    private Curve curve(int group) {
        return barriers.get(group).curve();
    }

    /** Returns the orders at an instant; those beside it only if asked for, and else the order at it three times. */
    Orders at(Instant instant, boolean withSides) {
        List<Span> spans = spans(instant);
        Placement[] sides = {new Placement(), new Placement(), new Placement()};
        Comparison comparison = new Comparison(instant, this::curve);
        Set<Integer> unsettled = new HashSet<>();
        boolean sidesDiffer = false;
        for (int start = 0, end; start < spans.size(); start = end) {
            Span first = spans.get(start);
            double high = first.range.high();
            int endFixed = first.endFixed;
            List<Integer> cluster = new ArrayList<>(1);
            for (end = start;
                    end < spans.size() && (spans.get(end).range.low() <= high || spans.get(end).firstFixed < endFixed);
                    end++) {
                high = Math.max(high, spans.get(end).range.high());
                endFixed = Math.max(endFixed, spans.get(end).endFixed);
                cluster.add(spans.get(end).group);
            }
            for (int position = first.firstFixed; position < endFixed; position++) {
                cluster.add(ascending[position]);
            }
            List<List<List<Integer>>> levels = levels(cluster, comparison, withSides, unsettled);
            sidesDiffer |= levels.get(0).size() + levels.get(2).size()
                    > 2 * levels.get(1).size();
            for (int side = 0; side < sides.length; side++) {
                sides[side].add(levels.get(side), first.firstFixed);
            }
        }
        BarrierOrder at = sides[1].order();
        return new Orders(sidesDiffer ? sides[0].order() : at, at, sidesDiffer ? sides[2].order() : at, unsettled);
    }

    /** Returns the cluster's levels before, at and after the instant. */
    private static List<List<List<Integer>>> levels(
            List<Integer> cluster, Comparison comparison, boolean withSides, Set<Integer> unsettled) {
        try {
            List<List<Integer>> at = cluster.size() == 1 ? List.of(cluster) : comparison.levels(cluster, Comparison.AT);
            if (!withSides || at.size() == cluster.size()) {
                return List.of(at, at, at);
            }
            List<List<Integer>> before = new ArrayList<>();
            List<List<Integer>> after = new ArrayList<>();
            for (List<Integer> level : at) {
                before.addAll(comparison.levels(level, Comparison.BEFORE));
                after.addAll(comparison.levels(level, Comparison.AFTER));
            }
            return List.of(before, at, after);
        } catch (Unresolved e) {
            unsettled.addAll(cluster);
            return List.of(List.of(cluster), List.of(cluster), List.of(cluster));
        }
    }

    private List<Span> spans(Instant instant) {
        List<Span> spans = new ArrayList<>(moving.length);
        for (int group : moving) {
            Range values = curve(group).over(instant);
            Range range = Range.around(values.low(), values.high());
            spans.add(new Span(group, range, fixedBelow(range.low()), fixedBelow(Math.nextUp(range.high()))));
        }
        spans.sort(Comparator.comparingDouble(span -> span.range.low()));
        return spans;
    }

    private int fixedBelow(double value) {
        int low = 0;
        int high = fixedValues.length;
        while (low < high && value < Double.POSITIVE_INFINITY) {
            int middle = (low + high) >>> 1;
            if (fixedValues[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Returns times, in no order, between which the barrier order does not change within the interval. */
    List<Instant> crossings(BigFraction low, BigFraction high) {
        TreeSet<BigFraction> times = new TreeSet<>(List.of(low, high));
        List<Instant> crossings = new ArrayList<>();
        for (int group : moving) {
            Curve curve = curve(group);
            for (int piece = curve.pieceAt(low); piece <= curve.pieceAt(high); piece++) {
                if (curve.start(piece).compareTo(low) >= 0) {
                    times.add(curve.start(piece));
                    crossings.add(Instant.at(curve.start(piece)));
                }
            }
        }
        BigFraction start = low;
        for (BigFraction end : times.tailSet(low, false)) {
            addCrossings(start, end, crossings);
            start = end;
        }
        return crossings;
    }

    private void addCrossings(BigFraction start, BigFraction end, List<Instant> crossings) {
        List<Span> spans = spans(Instant.blur(start, end));
        for (int k = 0; k < spans.size(); k++) {
            Span span = spans.get(k);
            IntList rivals = new IntList();
            Arrays.stream(ascending, span.firstFixed, span.endFixed).forEach(rivals::add);
            for (int other = k + 1;
                    other < spans.size() && spans.get(other).range.overlaps(span.range);
                    other++) {
                rivals.add(spans.get(other).group);
            }
            Form form = curve(span.group).beside(Instant.at(start), Comparison.AFTER);
            for (int rival : rivals.toArray()) {
                crossings.addAll(
                        Roots.of(form.subtract(curve(rival).beside(Instant.at(start), Comparison.AFTER)), start, end));
                if (crossings.size() > MAX_CROSSINGS) {
                    throw new LimitException(
                            "while the lowest energies stay tied, barriers cross more often than the limit of "
                                    + MAX_CROSSINGS);
                }
            }
        }
    }

    /** Turns the levels of the clusters, from lowest to highest, into one order. */
    private final class Placement {
        private final List<Place> places = new ArrayList<>();

        /** Unsettled ties of several fixed groups, which a place cannot express. */
        private final List<List<Integer>> wideTies = new ArrayList<>();

        void add(List<List<Integer>> levels, int firstFixed) {
            int below = firstFixed;
            for (List<Integer> level : levels) {
                int fixedCount = 0;
                for (int group : level) {
                    fixedCount += barriers.get(group).isRational() ? 1 : 0;
                }
                int rank = places.size();
                for (int group : level) {
                    if (!barriers.get(group).isRational()) {
                        places.add(new Place(group, below, fixedCount > 0, rank));
                    }
                }
                if (fixedCount > 1) {
                    wideTies.add(level);
                }
                below += fixedCount;
            }
        }

        BarrierOrder order() {
            BarrierOrder order = fixed.with(places);
            if (wideTies.isEmpty()) {
                return order;
            }
            int[] ranks = order.ranks();
            wideTies.forEach(tie -> tie.forEach(group -> ranks[group] = ranks[tie.get(0)]));
            return BarrierOrder.ofRanks(network, ranks);
        }
    }
}
