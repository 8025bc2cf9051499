package dev.qpump.pump;

import java.util.Locale;

/**
 * Whether a protocol has an exact current, and how stable it is. A <em>meeting</em> is a time when several energy
 * groups are lowest while barrier groups tie. A tie <em>matters</em> if the flow between two of the lowest groups
 * depends on the order of the tied groups. A later constant outranks an earlier one.
 */
public enum Verdict {
    /** There is no meeting. */
    GOOD,
    /** No tie at a meeting matters. */
    ROBUST,
    /** A tie matters, but stays closed while the population moves. A small perturbation can change the current. */
    FRAGILE,
    /** A tie that would matter could be neither proved nor excluded within the budget of work. */
    UNDECIDED,
    /** The population moves just as a tie that matters opens or closes, so the order of events fixes no current. */
    UNQUANTIZED;

    /** Returns whether this verdict comes with an exact current. */
    public boolean hasCurrent() {
        return compareTo(FRAGILE) <= 0;
    }

    /** Returns what the verdict says about the current, in a few words. */
    public String meaning() {
        return switch (this) {
            case GOOD -> "exact and robust";
            case ROBUST -> "exact and robust: barriers tie as the lowest energies meet, but no tie matters";
            case FRAGILE -> "exact, but a small perturbation can change it";
            case UNDECIDED ->
                "no exact current: a tie that would matter is still open when the budget of work is spent";
            case UNQUANTIZED -> "no exact current: the population moves just as a tie that matters opens or closes";
        };
    }

    /** Returns the name in lower case, as files and commands spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
