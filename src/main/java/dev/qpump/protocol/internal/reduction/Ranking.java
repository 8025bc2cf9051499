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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The barrier order at any instant. The moving groups are placed among the sorted constants by their ranges in double
 * precision, and only a cluster of overlapping ranges is compared exactly.
 */
final class Ranking {
    private static final int MAX_CROSSINGS = 200_000;

    /** The orders around an instant; ties that could not be settled hold in all three. */
    record Orders(BarrierOrder before, BarrierOrder at, BarrierOrder after, Set<Integer> unsettled) {}

    /** A moving group's range, which may hold the fixed groups at positions {@code firstFixed .. endFixed-1}. */
    private record Span(int group, DoubleInterval range, int firstFixed, int endFixed) {
        /** Returns whether it shares a value, or a fixed group, with lower spans that reach so far. */
        boolean startsWithin(double high, int fixedReached) {
            return range.low() <= high || firstFixed < fixedReached;
        }
    }

    /** Groups whose ranges overlap, above the given number of fixed ones. */
    private record Cluster(List<Integer> groups, int fixedBelow) {}

    /** One level at the instant, with the levels that it parts into on either side. */
    private record PlacedLevel(List<Level> before, List<Level> at, List<Level> after, int fixedBelow) {}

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
        for (int group : barriers.jumping) {
            if (differences.mayJumpAt(group, instant)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the orders at a place and on the sides that are asked for. Any other side gets the order at it. */
    Orders at(Instant instant, Place place, boolean withBefore, boolean withAfter) {
        List<PlacedLevel> placed = new ArrayList<>(barriers.moving.length);
        Set<Integer> unsettled = new HashSet<>();
        boolean sidesDiffer = false;
        for (Cluster cluster : clusters(spans(function -> Differences.values(function, instant, place)))) {
            int fixedBelow = cluster.fixedBelow;
            for (Level level : levels(cluster.groups, instant, place)) {
                List<Level> whole = List.of(level);
                boolean isTie = level.settled() && level.groups().size() > 1;
                List<Level> before = withBefore && isTie ? levels(level.groups(), instant, Place.JUST_BEFORE) : whole;
                List<Level> after = withAfter && isTie ? levels(level.groups(), instant, Place.JUST_AFTER) : whole;
                if (allSettled(before) && allSettled(after)) {
                    placed.add(new PlacedLevel(before, whole, after, fixedBelow));
                    sidesDiffer |= before.size() > 1 || after.size() > 1;
                } else {
                    placed.add(new PlacedLevel(whole, whole, whole, fixedBelow));
                    unsettled.addAll(level.groups());
                }
                fixedBelow += cluster.groups.size() > 1 ? fixedCount(level) : 0;
            }
        }
        BarrierOrder at = order(placed, PlacedLevel::at);
        return sidesDiffer
                ? new Orders(order(placed, PlacedLevel::before), at, order(placed, PlacedLevel::after), unsettled)
                : new Orders(at, at, at, unsettled);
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
            for (end = start; end < spans.size() && spans.get(end).startsWithin(high, endFixed); end++) {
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

    private List<Span> spans(Function<SmoothForms, DoubleInterval> valuesOf) {
        List<Span> spans = new ArrayList<>(barriers.moving.length);
        for (int k = 0; k < barriers.moving.length; k++) {
            DoubleInterval values = valuesOf.apply(barriers.movingFunctions[k]);
            DoubleInterval range = DoubleInterval.around(values.low(), values.high());
            int firstFixed = barriers.fixedBelow(range.low(), 0);
            int endFixed = barriers.fixedBelow(Math.nextUp(range.high()), firstFixed);
            spans.add(new Span(barriers.moving[k], range, firstFixed, endFixed));
        }
        spans.sort((a, b) -> Double.compare(a.range.low(), b.range.low()));
        return spans;
    }

    /** Returns times, in no order, between which the barrier order does not change between two others. */
    List<Instant> crossings(Instant from, Instant to) {
        List<SmoothForms> functions = List.of(barriers.movingFunctions);
        List<Instant> crossings = new ArrayList<>();
        for (CommonPiece piece : CommonPiece.between(functions, from, to, crossings)) {
            addCrossings(piece, crossings);
        }
        return crossings;
    }

    private void addCrossings(CommonPiece piece, List<Instant> crossings) {
        DoubleInterval times = DoubleInterval.of(piece.low(), piece.high());
        List<Span> spans = spans(function -> function.over(piece.pieceOf(function), times));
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

    private int fixedCount(Level level) {
        int count = 0;
        for (int group : level.groups()) {
            count += barriers.isFixed(group) ? 1 : 0;
        }
        return count;
    }

    /** Turns the levels of one side, from lowest to highest, into an order. */
    private BarrierOrder order(List<PlacedLevel> placed, Function<PlacedLevel, List<Level>> side) {
        List<FixedBarriers.Place> places = new ArrayList<>(barriers.moving.length);
        List<List<Integer>> wideTies = new ArrayList<>();
        for (PlacedLevel each : placed) {
            int below = each.fixedBelow;
            for (Level level : side.apply(each)) {
                int fixedCount = fixedCount(level);
                int rank = places.size();
                for (int group : level.groups()) {
                    if (!barriers.isFixed(group)) {
                        places.add(new FixedBarriers.Place(group, below, fixedCount > 0, rank));
                    }
                }
                if (fixedCount > 1) {
                    wideTies.add(level.groups());
                }
                below += fixedCount;
            }
        }
        BarrierOrder order = barriers.fixed.with(places);
        return wideTies.isEmpty() ? order : joined(order, wideTies);
    }

    /** Adds unsettled ties of several fixed groups, which a place cannot express. */
    private BarrierOrder joined(BarrierOrder order, List<List<Integer>> ties) {
        int[] ranks = order.ranks();
        ties.forEach(tie -> tie.forEach(group -> ranks[group] = ranks[tie.get(0)]));
        return BarrierOrder.ofRanks(barriers.network, ranks);
    }
}
