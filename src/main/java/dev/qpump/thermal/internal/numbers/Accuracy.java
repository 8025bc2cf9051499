package dev.qpump.thermal.internal.numbers;

import dev.qpump.LimitException;

/** What a number of decimals asks of a calculation. */
public final class Accuracy {
    private Accuracy() {}

    /** Returns the error to aim for, before rounding. */
    public static double tolerance(int digits) {
        return Math.pow(10, -digits - 2);
    }

    public static LimitException outOfReach(int digits, String reason) {
        return new LimitException(digits + " digits are out of reach within the limit on work: " + reason);
    }
}
