package dev.qpump.proof.internal.checking;

import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.typed.TypedSum;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.List;
import java.util.function.Supplier;

/**
 * The statement that one function is strictly above the least of some others.
 *
 * @param lower the others
 * @param upper the one
 * @param text the inequality in the names of the model
 */
record Separation(List<TypedSum> lower, TypedSum upper, Supplier<String> text) {
    /** Returns whether intervals show it throughout the valuation's span. */
    boolean isShownBy(Valuation valuation) {
        Enclosure high = valuation.of(upper);
        for (TypedSum low : lower) {
            if (high.exceeds(valuation.of(low))) {
                return true;
            }
        }
        // Like terms cancel in a difference, which makes it tighter but dearer.
        for (TypedSum low : lower) {
            if (valuation.of(upper.minus(low)).isPositive()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether intervals show it to be false throughout the span. */
    boolean isRefutedBy(Valuation valuation) {
        return lower.stream().allMatch(low -> valuation.of(low.minus(upper)).isNonNegative());
    }

    @Override
    public String toString() {
        return "the inequality " + text.get();
    }
}
