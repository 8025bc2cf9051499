package dev.qpump.limit;

import dev.qpump.limit.internal.numerical.RoundedSum;
import dev.qpump.limit.internal.slopes.SlopedStage;
import dev.qpump.network.Current;
import dev.qpump.pump.Moment;
import dev.qpump.thermal.Estimate;
import java.util.List;
import java.util.Locale;

/**
 * A meeting at which the protocol passes through the discriminant, with what it adds to the limit: all the current
 * while the population arrives at the meeting and leaves it. Immutable.
 */
public final class Passage {
    /** Why what a passage adds is a fraction, or why it is not shown to be one. */
    public enum Finding {
        /** A fraction: no tie that matters opens at an order at which the energies part. */
        DIFFERENT_ORDERS,
        /** A fraction, the same for any ratio of the barriers' slopes to the energies'. */
        CONSTANT_SUM,
        /** A fraction: exact integration leaves no logarithm. */
        NO_LOGARITHM,
        /** Exact integration leaves logarithms, of real or of complex numbers, that are not shown to cancel. */
        LOGARITHM,
        /** The value depends on a ratio of slopes that is not shown to be a simple fraction. */
        NO_SIMPLE_RATIO,
        /** Exact integration is past its limit on the degree or on work. */
        TOO_LARGE;

        /** Returns whether the value is proved to be a fraction. */
        public boolean isExact() {
            return switch (this) {
                case DIFFERENT_ORDERS, CONSTANT_SUM, NO_LOGARITHM -> true;
                case LOGARITHM, NO_SIMPLE_RATIO, TOO_LARGE -> false;
            };
        }

        /** Returns the reason in a few words. */
        public String meaning() {
            return switch (this) {
                case DIFFERENT_ORDERS -> "no tie that matters opens at the order at which the energies part";
                case CONSTANT_SUM -> "the two sides add up to a constant";
                case NO_LOGARITHM -> "exact integration leaves no logarithm";
                case LOGARITHM -> "exact integration leaves a logarithm or an arctangent";
                case NO_SIMPLE_RATIO -> "it depends on a ratio of slopes that is not shown to be a simple fraction";
                case TOO_LARGE -> "exact integration is past its limit";
            };
        }

        /** Returns the name in lower case, as JSON spells it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Moment time;
    private final List<Contact> contacts;
    private final Finding finding;
    private final Current exactPart;
    private final List<SlopedStage> otherParts;
    private final RoundedSum rounding;

    Passage(
            Moment time,
            List<Contact> contacts,
            Finding finding,
            Current exactPart,
            List<SlopedStage> otherParts,
            RoundedSum rounding) {
        this.time = time;
        this.contacts = List.copyOf(contacts);
        this.finding = finding;
        this.exactPart = exactPart;
        this.otherParts = List.copyOf(otherParts);
        this.rounding = rounding;
    }

    /** Returns when it happens. */
    public Moment time() {
        return time;
    }

    /** Returns how the lowest energies, and the tied barriers that the population can feel, part on each side. */
    public List<Contact> contacts() {
        return contacts;
    }

    /** Returns why what it adds is a fraction, or is not shown to be one. Several passages may still add up to one. */
    public Finding finding() {
        return finding;
    }

    /**
     * Returns what it adds.
     *
     * @throws IllegalStateException unless the finding {@linkplain Finding#isExact() is exact}
     */
    public Current current() {
        if (!finding.isExact()) {
            throw new IllegalStateException("what this passage adds is not shown to be a fraction: use estimate");
        }
        return exactPart;
    }

    /**
     * Returns what it adds on each link, to the given decimals.
     *
     * @throws dev.qpump.LimitException if that is past the limit on digits or on work
     */
    public Estimate estimate(int digits) {
        return rounding.of(exactPart, otherParts, digits);
    }
}
