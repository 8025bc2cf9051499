package dev.qpump.protocol;

import dev.qpump.exact.Fractions;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Values outside the exact classes agree to the stated precision, but could not be shown equal. */
public final class UndecidedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UndecidedException(String quantity, List<String> groups, BigFraction time) {
        super("undecided: at t = " + Fractions.format(time) + " the order of the " + quantity + " "
                + String.join(", ", groups) + " is still open at " + Signs.STATED_DIGITS + " digits");
    }
}
