package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Times within the period: an open interval with the limits at its ends, or the limit from one side at one time. The
 * value at the very instant of a jump is in no span. Immutable.
 */
public final class TimeSpan {
    private final EnclosedFraction from;
    private final EnclosedFraction to;

    /** Minus one for the limit from the left, one for that from the right, and zero for an interval. */
    private final int side;

    private @Nullable TimeSpan middle;

    private TimeSpan(EnclosedFraction from, EnclosedFraction to, int side) {
        this.from = from;
        this.to = to;
        this.side = side;
    }

    /** Returns the times between two different times, and the limits from within at both. */
    public static TimeSpan between(BigFraction from, BigFraction to) {
        return between(new EnclosedFraction(from), new EnclosedFraction(to));
    }

    /** Returns the times between two different times, and the limits from within at both. */
    public static TimeSpan between(EnclosedFraction from, EnclosedFraction to) {
        return new TimeSpan(from, to, 0);
    }

    /** Returns the limit from the left. Just before 0 is just before 1. */
    public static TimeSpan before(BigFraction time) {
        return before(new EnclosedFraction(time));
    }

    /** Returns the limit from the left. Just before 0 is just before 1. */
    public static TimeSpan before(EnclosedFraction time) {
        EnclosedFraction within = time.is(0) ? EnclosedFraction.ONE : time;
        return new TimeSpan(within, within, -1);
    }

    /** Returns the limit from the right. Just after 1 is just after 0. */
    public static TimeSpan after(BigFraction time) {
        return after(new EnclosedFraction(time));
    }

    /** Returns the limit from the right. Just after 1 is just after 0. */
    public static TimeSpan after(EnclosedFraction time) {
        EnclosedFraction within = time.is(1) ? EnclosedFraction.ZERO : time;
        return new TimeSpan(within, within, 1);
    }

    /** Returns the start. */
    public EnclosedFraction from() {
        return from;
    }

    /** Returns the end. */
    public EnclosedFraction to() {
        return to;
    }

    /** Returns whether it is a limit at one time. */
    public boolean isPoint() {
        return side != 0;
    }

    /** Returns the limit from the right in the middle of an interval; a limit is its own middle. */
    public TimeSpan middle() {
        TimeSpan known = middle;
        if (known == null) {
            known = isPoint() ? this : after(from.exact().add(to.exact()).divide(2));
            middle = known;
        }
        return known;
    }

    boolean isBefore() {
        return side < 0;
    }

    boolean isAfter() {
        return side > 0;
    }
}
