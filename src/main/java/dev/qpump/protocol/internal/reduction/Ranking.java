package dev.qpump.protocol.internal.reduction;

import dev.qpump.LimitException;
import dev.qpump.internal.IntList;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.FixedBarriers;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.reduction.Comparison.Level;
import dev.qpump.protocol.internal.reduction.Comparison.Place;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RootIsolation;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The barrier order at any instant. The moving groups are placed among the sorted constants by their ranges in double
 * precision, and only a cluster of overlapping ranges is compared exactly.
 */
final class Ranking {
    private static final int MAX_CROSSINGS = 200_000;

    /** The orders around an instant; ties that could not be settled hold in all three. */
    record Orders(BarrierOrder before, BarrierOrder at, BarrierOrder after, Set<Integer> unsettled) {}

    /** A moving group's range, which may hold the fixed groups at positions {@code firstFixed .. endFixed-1}. */
    private record Span(int group, DoubleInterval range, int firstFixed, int endFixed) {}

    /** Groups whose ranges overlap, above the given number of fixed ones. */
    private record Cluster(List<Integer> groups, int fixedBelow) {}

    private final SortedBarriers barriers;
    private final Differences differences;
    private final WorkBudget budget;
    private IntPredicate matters = group -> true;

    Ranking(SortedBarriers barriers, WorkBudget budget) {
        this.barriers = barriers;
        this.budget = budget;
        differences = new Differences(barriers.functions);
    }

    /** From now on, only the ties between these groups get more than a brief try. */
    void focusOn(Set<Integer> groups) {
        matters = groups::contains;
    }

    boolean mayJumpAt(Instant instant) {
        for (int group : barriers.moving) {
            if (differences.mayJumpAt(group, instant)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the orders at a place and on the sides that are asked for. Any other side gets the order at it. */
    Orders at(Instant instant, Place place, boolean withBefore, boolean withAfter) {
        Placement before = new Placement();
        Placement at = new Placement();
        Placement after = new Placement();
        Set<Integer> unsettled = new HashSet<>();
        boolean sidesDiffer = false;
        for (Cluster cluster : clusters(spans(group -> differences.values(group, instant, place)))) {
            int fixedBelow = cluster.fixedBelow;
            for (Level level : levels(cluster.groups, instant, place)) {
                List<Level> whole = List.of(level);
                List<Level> left =
                        withBefore && level.settled() ? levels(level.groups(), instant, Place.JUST_BEFORE) : whole;
                List<Level> right =
                        withAfter && level.settled() ? levels(level.groups(), instant, Place.JUST_AFTER) : whole;
                boolean settled = allSettled(left) && allSettled(right);
                if (!settled) {
                    unsettled.addAll(level.groups());
                }
                sidesDiffer |= settled && left.size() + right.size() > 2;
                before.add(settled ? left : whole, fixedBelow);
                after.add(settled ? right : whole, fixedBelow);
                fixedBelow = at.add(whole, fixedBelow);
            }
        }
        BarrierOrder order = at.order();
        return new Orders(sidesDiffer ? before.order() : order, order, sidesDiffer ? after.order() : order, unsettled);
    }

    private List<Level> levels(List<Integer> groups, Instant instant, Place place) {
        return groups.size() == 1
                ? List.of(new Level(groups, true))
                : new Comparison(instant, place, differences, matters).levels(groups);
    }

    private static boolean allSettled(List<Level> levels) {
        for (Level level : levels) {
            if (!level.settled()) {
                return false;
            }
        }
        return true;
    }

    private List<Cluster> clusters(List<Span> spans) {
        List<Cluster> clusters = new ArrayList<>(spans.size());
        for (int start = 0, end; start < spans.size(); start = end) {
            Span first = spans.get(start);
            double high = first.range.high();
            int endFixed = first.endFixed;
            List<Integer> groups = new ArrayList<>(1);
            for (end = start;
                    end < spans.size() && (spans.get(end).range.low() <= high || spans.get(end).firstFixed < endFixed);
                    end++) {
                high = Math.max(high, spans.get(end).range.high());
                endFixed = Math.max(endFixed, spans.get(end).endFixed);
                groups.add(spans.get(end).group);
            }
            for (int position = first.firstFixed; position < endFixed; position++) {
                groups.add(barriers.ascending[position]);
            }
            clusters.add(new Cluster(groups, first.firstFixed));
        }
        return clusters;
    }

    private List<Span> spans(IntFunction<DoubleInterval> valuesOf) {
        List<Span> spans = new ArrayList<>(barriers.moving.length);
        for (int group : barriers.moving) {
            DoubleInterval values = valuesOf.apply(group);
            DoubleInterval range = DoubleInterval.around(values.low(), values.high());
            spans.add(new Span(
                    group, range, barriers.fixedBelow(range.low()), barriers.fixedBelow(Math.nextUp(range.high()))));
        }
        spans.sort(Comparator.comparingDouble(span -> span.range.low()));
        return spans;
    }

    /** Returns times, in no order, between which the barrier order does not change within the interval. */
    List<Instant> crossings(BigFraction low, BigFraction high) {
        List<SmoothForms> functions =
                Arrays.stream(barriers.moving).mapToObj(differences::function).toList();
        List<Instant> crossings = new ArrayList<>();
        for (CommonPiece piece : CommonPiece.between(functions, low, high, budget, crossings)) {
            addCrossings(piece, crossings);
        }
        // The ends only delimit the search, unless a function has a cut there.
        crossings.removeIf(cut -> cut.isFraction() && isMereEnd(cut.low(), low, high, functions));
        return crossings;
    }

    private static boolean isMereEnd(BigFraction time, BigFraction low, BigFraction high, List<SmoothForms> functions) {
        return (time.equals(low) || time.equals(high))
                && functions.stream()
                        .allMatch(function -> function.firstPieceNear(time) == function.lastPieceNear(time));
    }

    private void addCrossings(CommonPiece piece, List<Instant> crossings) {
        DoubleInterval times = DoubleInterval.of(piece.low(), piece.high());
        List<Span> spans = spans(group -> {
            SmoothForms function = differences.function(group);
            return function.over(piece.pieceOf(function), times);
        });
        for (int k = 0; k < spans.size(); k++) {
            Span span = spans.get(k);
            IntList rivals = new IntList();
            Arrays.stream(barriers.ascending, span.firstFixed, span.endFixed).forEach(rivals::add);
            for (int other = k + 1;
                    other < spans.size() && spans.get(other).range.overlaps(span.range);
                    other++) {
                rivals.add(spans.get(other).group);
            }
            for (int rival : rivals.toArray()) {
                NormalForm difference = differences.of(formOn(piece, span.group), formOn(piece, rival));
                crossings.addAll(RootIsolation.of(difference, piece.low(), piece.high(), budget));
                if (crossings.size() > MAX_CROSSINGS) {
                    throw new LimitException(
                            "while the lowest energies stay tied, barriers cross more often than the limit of "
                                    + MAX_CROSSINGS);
                }
            }
        }
    }

    private NormalForm formOn(CommonPiece piece, int group) {
        SmoothForms function = differences.function(group);
        return function.form(piece.pieceOf(function));
    }

    /** Turns levels, from lowest to highest, into one order. */
    private final class Placement {
        private final List<FixedBarriers.Place> places = new ArrayList<>();

        /** Unsettled ties of several fixed groups, which a place cannot express. */
        private final List<List<Integer>> wideTies = new ArrayList<>();

        /** Takes the number of fixed groups below the levels, and returns it with those in them. */
        int add(List<Level> levels, int fixedBelow) {
            int below = fixedBelow;
            for (Level level : levels) {
                int fixedCount = 0;
                for (int group : level.groups()) {
                    fixedCount += barriers.functions.isRational(group) ? 1 : 0;
                }
                int rank = places.size();
                for (int group : level.groups()) {
                    if (!barriers.functions.isRational(group)) {
                        places.add(new FixedBarriers.Place(group, below, fixedCount > 0, rank));
                    }
                }
                if (fixedCount > 1) {
                    wideTies.add(level.groups());
                }
                below += fixedCount;
            }
            return below;
        }

        BarrierOrder order() {
            BarrierOrder order = barriers.fixed.with(places);
            if (wideTies.isEmpty()) {
                return order;
            }
            int[] ranks = order.ranks();
            wideTies.forEach(tie -> tie.forEach(group -> ranks[group] = ranks[tie.get(0)]));
            return BarrierOrder.ofRanks(barriers.network, ranks);
        }
    }
}
