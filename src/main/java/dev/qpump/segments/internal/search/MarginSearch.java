package dev.qpump.segments.internal.search;

import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.Precision;
import dev.qpump.segments.internal.interval.Rational;
import dev.qpump.segments.internal.minor.Minor;
import dev.qpump.segments.internal.typed.Box;
import dev.qpump.segments.internal.typed.Span;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Brackets the margin, by proofs/margin.md. It seeks a cover in which every inequality holds by more than a gap, which
 * proves a margin of half the gap. Wherever one time is unsafe, a cell is at most half a known gap away, and the search
 * goes on with a little less than that. What was safe stays so, and the period is covered only once, breadth first.
 */
public final class MarginSearch {
    /** The budget, in enclosures of doubles, and what each link adds to it. */
    private static final long WORK = 12_000_000;

    private static final long WORK_PER_LINK = 2000;

    /** The share of the least gap seen that is to be proved: at first, and once a quarter of the budget is spent. */
    private static final BigFraction CLOSE = BigFraction.of(31, 32);

    private static final BigFraction OVER_HALF = BigFraction.of(9, 16);

    /** Past the budget, the share is squared each time that this part of the budget more is spent. */
    private static final int OVERTIME_PARTS = 16;

    /** A gap counts as known if its enclosure is narrower than this part of it, which is less than CLOSE gives up. */
    private static final int SHARPNESS = 128;

    private final TypedProtocol protocol;
    private final Judge judge;
    private final long budget;
    private BigFraction share = CLOSE;

    /** The least gap seen, where and between what; null until one is seen. */
    private @Nullable BigFraction leastGap;

    private Examination.@Nullable Obstacle nearest;
    private boolean covered;

    /** Searches, with the usual budget. */
    public MarginSearch(TypedProtocol protocol) {
        this(protocol, WORK + WORK_PER_LINK * protocol.network.linkCount());
    }

    /** Searches, with a given budget. */
    public MarginSearch(TypedProtocol protocol, long budget) {
        this.protocol = protocol;
        this.budget = budget;
        judge = new Judge(protocol, true);
        judge.demand(null);
        Minor whole = Minor.of(protocol.network);
        Deque<Stretch> open = new ArrayDeque<>();
        open.add(Stretch.wholePeriod(protocol, whole));
        descendAtStart(whole);
        while (!open.isEmpty() && relax() && step(open, whole)) {
            covered = open.isEmpty();
        }
    }

    /** Finds the least gap at t = 0, so that even the whole period leaves little of a large network open. */
    private void descendAtStart(Minor whole) {
        Valuation start = new Valuation(Span.after(Rational.ZERO), Precision.DOUBLES);
        Prospect prospect = new Prospect(List.of(start), start, protocol.allEnergyGroups(), whole);
        Hazard hazard;
        do {
            prospect = judge.prospect(prospect.energies(), start, prospect.lowest(), prospect.minor());
            hazard = judge.hazard(prospect);
        } while (hazard != null && !prospect.isBlurred() && learn(new Examination.Obstacle(prospect, hazard)));
    }

    /** Returns false if a stretch cannot be settled in any precision. */
    private boolean step(Deque<Stretch> open, Minor whole) {
        Stretch stretch = open.removeFirst();
        Examination examination = new Examination(protocol, judge, whole, stretch, Box.NONE);
        if (!examination.safe().isEmpty()) {
            return true;
        }
        if (learn(examination.blocked()) || learn(examination.atCrossing())) {
            open.addFirst(examination.narrowed());
        } else if (examination.blocked() != null || stretch.isTooNarrowForItsPrecision()) {
            open.addFirst(examination.narrowed().finer());
            return !stretch.precision().isFinest();
        } else {
            open.addAll(examination.halves());
        }
        return true;
    }

    /** Asks for less as the budget runs out, and returns false when even that has failed. */
    private boolean relax() {
        long overtime = judge.work() - budget;
        BigFraction due = judge.work() < budget / 4 ? CLOSE : OVER_HALF;
        for (long part = 0; part * budget < overtime * OVERTIME_PARTS && part < OVERTIME_PARTS / 2; part++) {
            due = due.multiply(due);
        }
        if (!due.equals(share)) {
            share = due;
            demandShare();
        }
        return overtime < budget;
    }

    private void demandShare() {
        judge.demand(leastGap == null ? null : new Rational(leastGap.multiply(share)));
    }

    /** Takes the gap of an obstacle as the least so far, if it is known sharply enough. */
    private boolean learn(Examination.@Nullable Obstacle obstacle) {
        if (obstacle == null) {
            return false;
        }
        Enclosure gap = gapOf(obstacle);
        if (!gap.isBounded() || !gap.exceeds(gap.subtract(gap).multiply(gap.whole(SHARPNESS)))) {
            return false;
        }
        if (!gap.exceeds(gap.whole(2).reciprocal().power(Precision.MAX_BITS))
                || (leastGap != null && gap.upper().compareTo(leastGap) >= 0)) {
            return false;
        }
        leastGap = gap.upper();
        nearest = obstacle;
        demandShare();
        return true;
    }

    /** The greater of how far the two energies are from lowest, and how far the two barriers are apart. */
    private Enclosure gapOf(Examination.Obstacle obstacle) {
        Prospect prospect = obstacle.prospect();
        List<Integer> energies = obstacle.hazard().energyGroups();
        List<Integer> barriers = obstacle.hazard().barrierGroups();
        Enclosure gap = aboveLowest(energies.get(0), prospect).max(aboveLowest(energies.get(1), prospect));
        if (barriers.isEmpty()) {
            return gap;
        }
        Enclosure first = protocol.barriers.of(barriers.get(0), prospect.barriers());
        return gap.max(first.subtract(protocol.barriers.of(barriers.get(1), prospect.barriers()))
                .abs());
    }

    /** At a jump, it is the nearer side that counts. */
    private Enclosure aboveLowest(int group, Prospect prospect) {
        List<Valuation> sides = prospect.energies();
        Enclosure height = aboveLowest(group, prospect.lowest(), sides.get(0));
        return sides.size() == 1 ? height : height.min(aboveLowest(group, prospect.lowest(), sides.get(1)));
    }

    private Enclosure aboveLowest(int group, int[] lowest, Valuation valuation) {
        Enclosure energy = protocol.energies.of(group, valuation);
        Enclosure height = energy.whole(0);
        for (int other : lowest) {
            height = other == group ? height : height.max(energy.subtract(protocol.energies.of(other, valuation)));
        }
        return height;
    }

    /** Returns a lower bound on the margin, or null if it is proved infinite. */
    public @Nullable BigFraction lowerBound() {
        if (!covered) {
            return BigFraction.ZERO;
        }
        return leastGap == null ? null : leastGap.multiply(share).divide(2);
    }

    /** Returns the distance to the nearest cell that was seen, if one was. */
    public @Nullable BigFraction upperBound() {
        return leastGap == null ? null : leastGap.divide(2);
    }

    /** Returns what meets in that cell, if one was seen. */
    public @Nullable Hazard nearestCell() {
        return nearest == null ? null : nearest.hazard();
    }

    /** Returns the time, from 0 to 1, at which that cell was seen. */
    public BigFraction nearestTime() {
        return nearest == null
                ? BigFraction.ZERO
                : nearest.prospect().barriers().span().middle().from().exact();
    }
}
