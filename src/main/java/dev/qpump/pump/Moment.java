package dev.qpump.pump;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A time in the period, known exactly or by a closed interval that holds it.
 *
 * @param earliest the lower end
 * @param latest the upper end; equal to the lower end for an exact time
 */
public record Moment(BigFraction earliest, BigFraction latest) {
    /** Checks that the interval is not empty. */
    public Moment {
        if (earliest.compareTo(latest) > 0) {
            throw new BadInputException("a moment cannot end before it starts");
        }
    }

    /** Returns the exact time. */
    public static Moment at(BigFraction time) {
        return new Moment(time, time);
    }

    /** Returns whether the time is known as a fraction. */
    public boolean isExact() {
        return earliest.equals(latest);
    }

    /** Returns the middle of the interval. */
    public BigFraction middle() {
        return earliest.add(latest).divide(2);
    }

    @Override
    public String toString() {
        return isExact()
                ? Fractions.format(earliest)
                : "[" + Fractions.format(earliest) + ", " + Fractions.format(latest) + "]";
    }
}
