package dev.qpump.explore.internal.claims;

import dev.qpump.exact.Fractions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** The numbers that a claim can name. */
public enum Quantity {
    CURRENT,
    NUMERATOR,
    DENOMINATOR,
    SIZE_J,
    SIZE_K,
    SIZE_A,
    SIZE_B,
    TREES_A,
    TREES_B,
    NODES,
    LINKS,
    CYCLES;

    static final List<String> WORDS =
            Arrays.stream(values()).map(Quantity::word).toList();

    /** Returns its name in a claim. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public BigFraction in(Situation situation) {
        return switch (this) {
            case CURRENT -> situation.current();
            case NUMERATOR -> BigFraction.of(Fractions.numerator(situation.current()));
            case DENOMINATOR -> BigFraction.of(Fractions.denominator(situation.current()));
            case SIZE_J -> BigFraction.of(situation.sizeJ());
            case SIZE_K -> BigFraction.of(situation.sizeK());
            case SIZE_A -> BigFraction.of(situation.sizeA());
            case SIZE_B -> BigFraction.of(situation.sizeB());
            case TREES_A -> BigFraction.of(situation.treesA());
            case TREES_B -> BigFraction.of(situation.treesB());
            case NODES -> BigFraction.of(situation.nodes());
            case LINKS -> BigFraction.of(situation.links());
            case CYCLES -> BigFraction.of(situation.links() - situation.nodes() + 1);
        };
    }
}
