package dev.qpump.explore.internal.claims;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A claim that can be tested in any situation. Immutable. */
public final class ParsedClaim {
    private static final String NO_DEGENERACY = "size_j * size_k * trees_a * trees_b = 1";

    /** The paper's theorems, by name. */
    public static final SortedMap<String, String> THEOREMS = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "integer-quantization", NO_DEGENERACY + " implies denominator = 1",
            "unit-currents", NO_DEGENERACY + " and size_a * size_b = 1 implies current in {-1, 0, 1}",
            "fractional-quantization", "denominator divides size_j * size_k * trees_a * trees_b",
            "two-paths", "abs(current) <= 2",
            "no-pumping-on-trees", "cycles >= 1")));

    private final String text;
    private final Predicate<Situation> predicate;
    private final Set<Quantity> named;

    public ParsedClaim(String text) {
        this.text = text;
        ClaimParser parser = new ClaimParser(text);
        predicate = parser.parse();
        named = parser.named();
    }

    public boolean namesAnyOf(Quantity... quantities) {
        return !Collections.disjoint(named, List.of(quantities));
    }

    /** Returns the first way of looking at a situation in which the claim is false. */
    public Optional<Orientation> firstFailure(Situation situation) {
        for (Orientation way : Orientation.ALL) {
            if (!holdsIn(way.turn(situation))) {
                return Optional.of(way);
            }
        }
        return Optional.empty();
    }

    /** Throws {@link BadInputException} where the claim is not defined. */
    public boolean holdsIn(Situation situation) {
        try {
            return predicate.test(situation);
        } catch (ArithmeticException e) {
            throw new BadInputException(
                    "the claim is not defined where the current is " + Fractions.format(situation.current()) + " on "
                            + situation.nodes() + " nodes and " + situation.links() + " links: " + e.getMessage()
                            + "; guard it with 'implies'",
                    e);
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
