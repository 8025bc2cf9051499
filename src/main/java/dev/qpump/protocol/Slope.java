package dev.qpump.protocol;

import dev.qpump.protocol.internal.expansion.ValueAtInstant;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/** The positive coefficient with which two functions part at an event, or a ratio of two. Held exactly. Immutable. */
public final class Slope {
    private final ValueAtInstant value;

    Slope(ValueAtInstant value) {
        this.value = value;
    }

    /**
     * Returns the ratio to another slope on the same side of the same event.
     *
     * @throws IllegalArgumentException if it belongs to another
     */
    public Slope divide(Slope other) {
        return new Slope(value.divide(other.value));
    }

    /** Returns the value to the given significant digits. */
    public BigDecimal decimal(int digits) {
        return value.decimal(digits);
    }

    /** Returns true only if this is certainly another slope, of any event, times a positive fraction. */
    public boolean isProvedMultiple(Slope other, BigFraction ratio) {
        return value.isProvedMultiple(other.value, ratio);
    }
}
