package dev.qpump.limit;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How two groups that are equal at a meeting part on one side of it: at the distance u in time, the upper is above the
 * lower by about {@code slope * u^order}.
 *
 * @param isAfter whether this holds just after the meeting, and not just before it
 * @param isBarrier whether they are barrier groups, and not energy groups
 * @param lower the group that is lower on that side
 * @param upper the other
 * @param order the order of contact: 1 at a crossing or a kink, 2 at a touch, 1/2 at the cusp of a square root
 * @param slope the coefficient, rounded to {@value #SLOPE_DIGITS} significant digits
 */
public record Contact(boolean isAfter, boolean isBarrier, int lower, int upper, BigFraction order, BigDecimal slope) {
    /** The significant digits of a slope. */
    public static final int SLOPE_DIGITS = 12;
}
