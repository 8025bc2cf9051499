package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Shows that functions are defined throughout the period on a whole box, where a model knows that of one point. */
public final class DomainCheck {
    /** The spans that one argument may take. An argument that needs more is nearly out of its domain. */
    private static final int MAX_SPANS = 2000;

    private DomainCheck() {}

    /** Returns what may be undefined on the box, in words, or nothing if all is surely defined. */
    public static Optional<String> doubt(Translator translator, ParameterBox box) {
        for (Subterm subterm : translator.subterms()) {
            String doubt = switch (subterm.operation) {
                case RECIPROCAL -> "a divisor may be zero";
                case LOG -> "the argument of a logarithm may not be positive";
                case SQRT, REAL_POWER -> "the base of a root or a power may be negative";
                default -> "";
            };
            if (!doubt.isEmpty() && subterm.varies && !isDefinedThroughout(subterm, box)) {
                return Optional.of(doubt);
            }
        }
        return Optional.empty();
    }

    private static boolean isDefinedThroughout(Subterm subterm, ParameterBox box) {
        Deque<TimeSpan> open = new ArrayDeque<>();
        open.push(TimeSpan.between(EnclosedFraction.ZERO, EnclosedFraction.ONE));
        for (int spans = 0; spans < MAX_SPANS && !open.isEmpty(); spans++) {
            TimeSpan span = open.pop();
            if (!isDefined(subterm, new Valuation(span, EnclosurePrecision.DOUBLES, box))) {
                boolean tooNarrow =
                        !span.to().inDoubles().exceeds(span.middle().from().inDoubles());
                if (tooNarrow || !isDefined(subterm, new Valuation(span.middle(), EnclosurePrecision.DOUBLES, box))) {
                    return false;
                }
                open.push(TimeSpan.between(span.from(), span.middle().from()));
                open.push(TimeSpan.between(span.middle().from(), span.to()));
            }
        }
        return open.isEmpty();
    }

    private static boolean isDefined(Subterm subterm, Valuation valuation) {
        Enclosure x = valuation.of(subterm.arguments[0]);
        return x.isPositive()
                || switch (subterm.operation) {
                    case RECIPROCAL -> x.isNegative();
                    case SQRT -> x.isNonNegative();
                    case REAL_POWER ->
                        x.isNonNegative() && valuation.of(subterm.arguments[1]).isPositive();
                    default -> false;
                };
    }
}
