package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.Rational;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Times within the period: an open interval with the limits at its ends, or the limit from one side at one time. The
 * value at the very instant of a jump is in no span. Immutable.
 */
public final class Span {
    private final Rational from;
    private final Rational to;

    /** Minus one for the limit from the left, one for that from the right, and zero for an interval. */
    private final int side;

    private @Nullable Span middle;

    private Span(Rational from, Rational to, int side) {
        this.from = from;
        this.to = to;
        this.side = side;
    }

    /** Returns the times between two different times, and the limits from within at both. */
    public static Span between(BigFraction from, BigFraction to) {
        return between(new Rational(from), new Rational(to));
    }

    /** Returns the times between two different times, and the limits from within at both. */
    public static Span between(Rational from, Rational to) {
        return new Span(from, to, 0);
    }

    /** Returns the limit from the left. Just before 0 is just before 1. */
    public static Span before(BigFraction time) {
        return before(new Rational(time));
    }

    /** Returns the limit from the left. Just before 0 is just before 1. */
    public static Span before(Rational time) {
        Rational within = time.is(0) ? Rational.ONE : time;
        return new Span(within, within, -1);
    }

    /** Returns the limit from the right. Just after 1 is just after 0. */
    public static Span after(BigFraction time) {
        return after(new Rational(time));
    }

    /** Returns the limit from the right. Just after 1 is just after 0. */
    public static Span after(Rational time) {
        Rational within = time.is(1) ? Rational.ZERO : time;
        return new Span(within, within, 1);
    }

    /** Returns the start. */
    public Rational from() {
        return from;
    }

    /** Returns the end. */
    public Rational to() {
        return to;
    }

    /** Returns whether it is a limit at one time. */
    public boolean isPoint() {
        return side != 0;
    }

    /** Returns the limit from the right in the middle of an interval; a limit is its own middle. */
    public Span middle() {
        Span known = middle;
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
