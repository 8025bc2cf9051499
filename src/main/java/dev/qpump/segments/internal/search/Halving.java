package dev.qpump.segments.internal.search;

import dev.qpump.exact.Fractions;
import dev.qpump.segments.internal.minor.Minor;
import dev.qpump.segments.internal.typed.Box;
import dev.qpump.segments.internal.typed.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Halves stretches, depth first, until all are safe or one cannot be made so. */
final class Halving {
    /** The limits of one search. A stretch that is blocked is tried again with more bits, up to the given number. */
    record Limits(long work, int bits, int depth) {}

    private static final int SHORT_FRACTION_BITS = 20;

    private final TypedProtocol protocol;
    private final Judge judge;
    private final Deque<Stretch> open;
    private final List<SafeSegment> safe = new ArrayList<>();
    private Examination.@Nullable Obstacle obstacle;
    private boolean outOfWork;

    Halving(TypedProtocol protocol, Judge judge, List<Stretch> stretches) {
        this.protocol = protocol;
        this.judge = judge;
        open = new ArrayDeque<>(stretches);
    }

    /** Returns whether all is safe. If not, the stretch that failed is the first of those that stay open. */
    boolean run(Minor openAtAllTimes, Box box, Limits limits) {
        while (!open.isEmpty()) {
            Stretch stretch = open.getFirst();
            Examination examination = new Examination(protocol, judge, openAtAllTimes, stretch, box);
            if (!examination.safe().isEmpty()) {
                safe.addAll(examination.safe());
                open.removeFirst();
                continue;
            }
            obstacle = examination.obstacle() != null ? examination.obstacle() : obstacle;
            boolean needsBits = examination.blocked() != null || stretch.isTooNarrowForItsPrecision();
            outOfWork = judge.work() > limits.work();
            if (outOfWork
                    || stretch.depth() >= limits.depth()
                    || (needsBits && stretch.precision().bits() >= limits.bits())) {
                return false;
            }
            open.removeFirst();
            List<Stretch> next = needsBits ? List.of(stretch.finer()) : examination.halves();
            for (int k = next.size() - 1; k >= 0; k--) {
                open.addFirst(next.get(k));
            }
        }
        return true;
    }

    List<SafeSegment> safe() {
        return safe;
    }

    List<Stretch> open() {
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
        Span span = obstacle.prospect().barriers().span();
        BigFraction time = span.middle().from().exact();
        String when = span.isPoint() && time.getDenominator().bitLength() <= SHORT_FRACTION_BITS
                ? "at t = " + Fractions.format(time)
                : "near t = " + (float) time.doubleValue();
        return when + " " + obstacle.hazard().inWords(protocol.network) + " cannot be told apart";
    }
}
