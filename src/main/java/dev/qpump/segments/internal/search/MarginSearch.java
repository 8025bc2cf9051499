package dev.qpump.segments.internal.search;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.ParameterBox;
import dev.qpump.segments.internal.typed.TimeSpan;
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
    /** The budget, in enclosures of doubles, beside what the size of the model adds. */
    private static final long WORK = 12_000_000;

    /** The share of the least gap seen that is to be proved: at first, and once a quarter of the budget is spent. */
    private static final BigFraction CLOSE = BigFraction.of(31, 32);

    private static final BigFraction OVER_HALF = BigFraction.of(9, 16);

    /** Past the budget, the share is squared each time that this part of the budget more is spent. */
    private static final int OVERTIME_PARTS = 16;

    /** A gap counts as known if its enclosure is narrower than this part of it, which is less than CLOSE gives up. */
    private static final int SHARPNESS = 128;

    /** A longer gap, such as exp(1e8), would take minutes to write out. Any number that can be typed is shorter. */
    private static final int MAX_GAP_BITS = 1 << 20;

    /** From this many links, one pass over all of them costs more than several on a minor. */
    private static final int LARGE = 2000;

    /** The shares of the amplitude that a large network tries as gaps at first. */
    private static final double[] FIRST_GAPS = {1e-4, 1e-3, 1e-2, 1e-1};

    private final TypedProtocol protocol;
    private final SafetyJudge judge;
    private final long budget;
    private BigFraction share = CLOSE;

    /** The least gap seen, where and between what; null until one is seen. */
    private @Nullable BigFraction leastGap;

    private HalvingStep.@Nullable Obstacle nearest;
    private boolean covered;

    /** Searches, with the usual budget. */
    public MarginSearch(TypedProtocol protocol) {
        this(protocol, WORK + protocol.workForSize());
    }

    /** Searches, with a given budget. */
    public MarginSearch(TypedProtocol protocol, long budget) {
        this.protocol = protocol;
        this.budget = budget;
        judge = new SafetyJudge(protocol, true);
        NetworkMinor whole = NetworkMinor.of(protocol.network);
        Deque<OpenStretch> open = new ArrayDeque<>();
        open.add(OpenStretch.wholePeriod(protocol, whole));
        descendAtStart(whole);
        while (!open.isEmpty() && relax() && advance(open, whole)) {
            covered = open.isEmpty();
        }
    }

    /**
     * Finds the least gap at t = 0, so that even the whole period leaves little of the network open. An infinite gap
     * leaves all of it open, so a large network tries growing shares of the amplitude first.
     */
    private void descendAtStart(NetworkMinor whole) {
        Valuation start = new Valuation(TimeSpan.after(EnclosedFraction.ZERO), EnclosurePrecision.DOUBLES);
        double amplitude = whole.size() > LARGE ? protocol.amplitude(1) : 0;
        for (int k = 0; k < FIRST_GAPS.length && leastGap == null && amplitude > 0 && Double.isFinite(amplitude); k++) {
            judge.demand(new EnclosedFraction(BigFraction.from(amplitude * FIRST_GAPS[k])));
            descend(start, whole);
        }
        if (leastGap == null) {
            judge.demand(null);
            descend(start, whole);
        }
    }

    private void descend(Valuation time, NetworkMinor whole) {
        Possibilities possible = new Possibilities(List.of(time), time, protocol.allEnergyGroups(), whole);
        UnsafeMeeting meeting;
        do {
            possible = judge.possibilities(possible.energies(), time, possible.lowest(), possible.minor());
            meeting = judge.unsafeMeeting(possible);
        } while (meeting != null && !possible.isBlurred() && learn(new HalvingStep.Obstacle(possible, meeting)));
    }

    /** Returns false if a stretch cannot be settled in any precision. */
    private boolean advance(Deque<OpenStretch> open, NetworkMinor whole) {
        OpenStretch stretch = open.removeFirst();
        HalvingStep step = new HalvingStep(protocol, judge, whole, stretch, ParameterBox.NONE);
        if (!step.safe().isEmpty()) {
            return true;
        }
        if (learn(step.blocked()) || learn(step.atCrossing())) {
            open.addFirst(step.narrowed());
        } else if (step.blocked() != null || stretch.isTooNarrowForItsPrecision()) {
            open.addFirst(step.narrowed().finer());
            return !stretch.precision().isFinest();
        } else {
            open.addAll(step.halves());
            return !step.isHopeless();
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
        judge.demand(leastGap == null ? null : new EnclosedFraction(leastGap.multiply(share)));
    }

    /** Takes the gap of an obstacle as the least so far, if it is known sharply enough. */
    private boolean learn(HalvingStep.@Nullable Obstacle obstacle) {
        if (obstacle == null) {
            return false;
        }
        Enclosure gap = gapOf(obstacle);
        if (!isSharp(gap)
                || !fitsAFraction(gap)
                || (leastGap != null && gap.upper().compareTo(leastGap) >= 0)) {
            return false;
        }
        leastGap = gap.upper();
        nearest = obstacle;
        demandShare();
        return true;
    }

    private static boolean isSharp(Enclosure gap) {
        return gap.isBounded() && gap.exceeds(gap.subtract(gap).multiply(gap.whole(SHARPNESS)));
    }

    private static boolean fitsAFraction(Enclosure gap) {
        Enclosure least = gap.whole(2).reciprocal().power(EnclosurePrecision.MAX_BITS);
        return gap.exceeds(least) && !gap.isLongerThan(MAX_GAP_BITS);
    }

    /** The greater of how far the two energies are from lowest, and how far the two barriers are apart. */
    private Enclosure gapOf(HalvingStep.Obstacle obstacle) {
        Possibilities possible = obstacle.possibilities();
        List<Integer> energies = obstacle.meeting().energyGroups();
        List<Integer> barriers = obstacle.meeting().barrierGroups();
        Enclosure gap = aboveLowest(energies.get(0), possible).max(aboveLowest(energies.get(1), possible));
        if (barriers.isEmpty()) {
            return gap;
        }
        Enclosure first = protocol.barriers.of(barriers.get(0), possible.barriers());
        return gap.max(first.subtract(protocol.barriers.of(barriers.get(1), possible.barriers()))
                .abs());
    }

    /** At a jump, it is the nearer side that counts. */
    private Enclosure aboveLowest(int group, Possibilities possible) {
        List<Valuation> sides = possible.energies();
        Enclosure height = aboveLowest(group, possible.lowest(), sides.get(0));
        return sides.size() == 1 ? height : height.min(aboveLowest(group, possible.lowest(), sides.get(1)));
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
    public @Nullable UnsafeMeeting nearestCell() {
        return nearest == null ? null : nearest.meeting();
    }

    /** Returns the time, from 0 to 1, at which that cell was seen. */
    public BigFraction nearestTime() {
        return nearest == null
                ? BigFraction.ZERO
                : nearest.possibilities().barriers().span().middle().from().exact();
    }
}
