package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.explore.internal.claims.ParsedClaim;
import dev.qpump.explore.internal.claims.Quantity;
import dev.qpump.explore.internal.claims.Situation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** An exact claim about every wall and every link, such as {@code abs(current) <= 1}. Immutable. */
public final class Conjecture {
    /** The paper's theorems, by name. */
    public static final SortedMap<String, String> THEOREMS = ParsedClaim.THEOREMS;

    private final ParsedClaim claim;

    private Conjecture(String text) {
        claim = new ParsedClaim(text);
    }

    /**
     * Reads a claim, or the name of one of the {@link #THEOREMS}.
     *
     * @throws BadInputException with the position and the cause, if it is malformed
     */
    public static Conjecture parse(String claim) {
        return new Conjecture(THEOREMS.getOrDefault(claim.strip(), claim.strip()));
    }

    /** Returns every quantity that a claim can name, for an example. */
    public static Map<String, BigFraction> quantities(Example example) {
        Situation situation = example.situation();
        Map<String, BigFraction> quantities = new LinkedHashMap<>();
        for (Quantity quantity : Quantity.values()) {
            quantities.put(quantity.word(), quantity.in(situation));
        }
        return Collections.unmodifiableMap(quantities);
    }

    /**
     * Returns whether the claim is true of one cell and link.
     *
     * @throws BadInputException if it is not defined there, as when it divides by zero
     */
    public boolean holdsFor(Example example) {
        return claim.holdsIn(example.situation());
    }

    @Override
    public String toString() {
        return claim.toString();
    }
}
