package dev.qpump.segments.internal.interval;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A fraction with its enclosure in doubles, for numbers that are used many times. Immutable. */
public final class EnclosedFraction {
    /** Zero. */
    public static final EnclosedFraction ZERO = new EnclosedFraction(BigFraction.ZERO);

    /** One. */
    public static final EnclosedFraction ONE = new EnclosedFraction(BigFraction.ONE);

    private final BigFraction exact;
    private final Enclosure inDoubles;

    /** Encloses a fraction. */
    public EnclosedFraction(BigFraction exact) {
        this.exact = exact;
        inDoubles = DoubleEnclosure.of(exact);
    }

    /** Returns the fraction. */
    public BigFraction exact() {
        return exact;
    }

    /** Returns its enclosure in doubles. */
    public Enclosure inDoubles() {
        return inDoubles;
    }

    /** Returns whether it is this whole number. */
    public boolean is(int whole) {
        return inDoubles.isPoint() && inDoubles.lowerDouble() == whole;
    }

    /** Compares two numbers, in doubles where those tell. */
    public int compare(EnclosedFraction other) {
        if (inDoubles.exceeds(other.inDoubles)) {
            return 1;
        }
        return other.inDoubles.exceeds(inDoubles) ? -1 : exact.compareTo(other.exact);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EnclosedFraction that && exact.equals(that.exact);
    }

    @Override
    public int hashCode() {
        return exact.hashCode();
    }
}
