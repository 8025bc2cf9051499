package dev.qpump.protocol;

import dev.qpump.LimitException;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sign of a constant form, and the ladder of precisions that every comparison climbs. */
final class Signs {
    static final int FIRST_DIGITS = 40;

    /** Outside the exact classes, a comparison that this many digits cannot settle stays open. */
    static final int STATED_DIGITS = 120;

    /** Inside them a difference is known not to be zero, and is followed this far. */
    static final int MAX_DIGITS = 9720;

    private Signs() {}

    /** Returns the sign, or throws {@link Unresolved}. */
    static int of(Form constant) {
        BigFraction rational = constant.rational();
        if (rational != null) {
            return rational.signum();
        }
        int sign = constant.over(new Range(0, 0)).sign();
        for (int digits = FIRST_DIGITS; sign == 0; digits = nextDigits(digits)) {
            if (digits > STATED_DIGITS && !constant.isTrigonometric()) {
                throw new Unresolved();
            }
            sign = constant.over(BigFraction.ZERO, BigFraction.ZERO, digits).sign();
            if (sign != 0) {
                break;
            }
        }
        return sign;
    }

    static int nextDigits(int digits) {
        if (digits >= MAX_DIGITS) {
            throw new LimitException("two values differ by less than the precision limit of " + MAX_DIGITS + " digits");
        }
        return Math.min(3 * digits, MAX_DIGITS);
    }
}
