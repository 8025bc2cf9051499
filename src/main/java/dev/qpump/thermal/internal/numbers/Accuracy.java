package dev.qpump.thermal.internal.numbers;

import dev.qpump.LimitException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** What a number of decimals asks of a calculation. */
public final class Accuracy {
    private Accuracy() {}

    /** Returns the error to aim for, before rounding. */
    public static double tolerance(int digits) {
        return Math.pow(10, -digits - 2);
    }

    /** Returns the most error that is accepted. With that of rounding it stays below one unit of the last decimal. */
    public static double greatestError(int digits) {
        return 10 * tolerance(digits);
    }

    /** Returns an error together with that of rounding to the decimals, rounded up to one digit. */
    public static BigDecimal withRounding(BigDecimal error, int digits) {
        BigDecimal halfUnit = BigDecimal.valueOf(5, digits + 1);
        return error.add(halfUnit).round(new MathContext(1, RoundingMode.UP));
    }

    public static LimitException outOfReach(int digits, String reason) {
        return new LimitException(digits + " digits are out of reach within the limit on work: " + reason);
    }
}
