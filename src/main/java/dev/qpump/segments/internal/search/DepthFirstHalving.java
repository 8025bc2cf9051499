package dev.qpump.segments.internal.search;

import dev.qpump.exact.Fractions;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.ParameterBox;
import dev.qpump.segments.internal.typed.TimeSpan;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Halves stretches, depth first, until all are safe or one cannot be made so. */
final class DepthFirstHalving {
    /**
     * The limits of one search.
     *
     * @param bits a stretch that is blocked is tried again with more bits, up to this number
     * @param depth after so many cuts it is a box that must be halved, and not the time
     */
    record Limits(long work, int bits, int depth) {}

    /** A time with a longer denominator is reported as a decimal. */
    private static final int SHORT_FRACTION_BITS = 20;

    private final TypedProtocol protocol;
    private final SafetyJudge judge;
    private final Deque<OpenStretch> open;
    private final List<SafeSegment> safe = new ArrayList<>();
    private HalvingStep.@Nullable Obstacle obstacle;
    private boolean outOfWork;

    DepthFirstHalving(TypedProtocol protocol, SafetyJudge judge, List<OpenStretch> stretches) {
        this.protocol = protocol;
        this.judge = judge;
        open = new ArrayDeque<>(stretches);
    }

    /** Returns whether all is safe. If not, the stretch that failed is the first of those that stay open. */
    boolean run(NetworkMinor openAtAllTimes, ParameterBox box, Limits limits) {
        while (!open.isEmpty()) {
            OpenStretch stretch = open.getFirst();
            HalvingStep step = new HalvingStep(protocol, judge, openAtAllTimes, stretch, box);
            if (!step.safe().isEmpty()) {
                safe.addAll(step.safe());
                open.removeFirst();
                continue;
            }
            obstacle = step.obstacle() != null ? step.obstacle() : obstacle;
            boolean needsBits = step.blocked() != null || stretch.isTooNarrowForItsPrecision();
            boolean isStuck = step.blocked() != null || stretch.depth() >= limits.depth();
            outOfWork = judge.work() > limits.work();
            if (outOfWork
                    || step.isHopeless()
                    || (needsBits && stretch.precision().bits() >= limits.bits())
                    || (isStuck && isBoxToBlame(step.obstacle()))) {
                return false;
            }
            open.removeFirst();
            List<OpenStretch> next = needsBits ? List.of(stretch.finer()) : step.halves();
            for (int k = next.size() - 1; k >= 0; k--) {
                open.addFirst(next.get(k));
            }
        }
        return true;
    }

    /** Returns whether what meets varies over the box, and by far more than the rounding, so that bits cannot help. */
    private boolean isBoxToBlame(HalvingStep.@Nullable Obstacle found) {
        if (found == null) {
            return false;
        }
        List<Integer> energies = found.meeting().energyGroups();
        List<Integer> barriers = found.meeting().barrierGroups();
        Valuation at = found.possibilities().barriers();
        boolean energiesVary = protocol.energies.vary(energies);
        boolean barriersVary = protocol.barriers.vary(barriers);
        boolean isRounding = (energiesVary && protocol.energies.areSharp(energies, at))
                || (barriersVary && protocol.barriers.areSharp(barriers, at));
        return (energiesVary || barriersVary || (at.hasMetJump() && protocol.hasVariables())) && !isRounding;
    }

    List<SafeSegment> safe() {
        return safe;
    }

    List<OpenStretch> open() {
        return List.copyOf(open);
    }

    boolean isOutOfWork() {
        return outOfWork;
    }

    /** Says where the search failed, and what may meet there. */
    String failure() {
        if (obstacle == null) {
            return "after t = " + open.getFirst().from().exact().doubleValue() + " too many energies may be lowest";
        }
        TimeSpan span = obstacle.possibilities().barriers().span();
        BigFraction time = span.middle().from().exact();
        String when = span.isPoint() && time.getDenominator().bitLength() <= SHORT_FRACTION_BITS
                ? "at t = " + Fractions.format(time)
                : "near t = " + (float) time.doubleValue();
        return when + " a meeting of " + obstacle.meeting().inWords(protocol.network) + " cannot be ruled out";
    }
}
