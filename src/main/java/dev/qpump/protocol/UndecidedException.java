package dev.qpump.protocol;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Groups;
import java.util.Collection;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Values could be neither told apart nor shown equal within the budget of work. */
public final class UndecidedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UndecidedException(String quantity, Groups groups, Collection<Integer> open, BigFraction time) {
        super("undecided: at t = " + Fractions.format(time) + " the order of the " + quantity + " "
                + open.stream().map(groups::name).collect(Collectors.joining(", "))
                + " is still open within the budget of work");
    }
}
