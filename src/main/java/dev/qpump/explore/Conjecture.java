package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** An exact claim about every wall and every link, such as {@code abs(current) <= 1}. Immutable. */
public final class Conjecture {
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

    private Conjecture(String text) {
        this.text = text;
        predicate = new ClaimParser(text).parse();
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
        Situation situation = Situation.of(example);
        Map<String, BigFraction> quantities = new LinkedHashMap<>();
        Situation.NAMES.forEach(name -> quantities.put(name, situation.get(name)));
        return quantities;
    }

    /**
     * Returns whether the claim is true of one cell and link.
     *
     * @throws BadInputException if it is not defined there, as when it divides by zero
     */
    public boolean holdsFor(Example example) {
        return holdsIn(Situation.of(example));
    }

    boolean holdsIn(Situation situation) {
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
