package dev.qpump.segments.internal.typed;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.protocol.internal.parsing.Printer;
import dev.qpump.segments.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The one time within a span at which a function passes zero. It is not located: the switches that jump just then are
 * held at their values before it, or after it, over the whole span. So they are known to jump together.
 */
public final class Crossing {
    private final Valuation before;
    private final Valuation after;
    private final String text;

    private Crossing(Valuation span, TypedSum function, int direction, String text) {
        before = span.pinned(new SignAndFloor.Pin(function, -direction));
        after = span.pinned(new SignAndFloor.Pin(function, direction));
        this.text = text;
    }

    /** Returns the crossing, or null unless the function is strictly monotone and has opposite signs at the ends. */
    public static @Nullable Crossing of(Valuation span, TypedSum function) {
        int direction = direction(span, function);
        return direction == 0 ? null : new Crossing(span, function, direction, "");
    }

    private static int direction(Valuation span, TypedSum function) {
        Enclosure slope = span.slopeInTime(function);
        if (!slope.isPositive() && !slope.isNegative()) {
            return 0;
        }
        Enclosure start = span.on(TimeSpan.after(span.span().from())).of(function);
        Enclosure end = span.on(TimeSpan.before(span.span().to())).of(function);
        if (slope.isPositive()) {
            return start.isNegative() && end.isPositive() ? 1 : 0;
        }
        return start.isPositive() && end.isNegative() ? -1 : 0;
    }

    /** Returns the different crossings of the switches that a valuation has met, up to a given number. */
    public static List<Crossing> within(Valuation span, int most) {
        List<Crossing> crossings = new ArrayList<>();
        List<TypedSum> functions = new ArrayList<>();
        for (Subterm subterm : List.copyOf(span.jumping())) {
            BigFraction level = subterm.isSwitch() ? SignAndFloor.levelWithin(subterm, span.of(subterm)) : null;
            if (level != null && crossings.size() < most) {
                TypedSum function = subterm.arguments[0].minus(TypedSum.of(level));
                int direction = isMultipleOfAny(function, functions) ? 0 : direction(span, function);
                if (direction != 0) {
                    functions.add(function);
                    crossings.add(new Crossing(span, function, direction, text(subterm, level)));
                }
            }
        }
        return crossings;
    }

    private static boolean isMultipleOfAny(TypedSum function, List<TypedSum> others) {
        for (TypedSum other : others) {
            BigFraction ratio = function.ratioOfTermsTo(other);
            if (ratio != null && function.equals(other.times(ratio))) {
                return true;
            }
        }
        return false;
    }

    private static String text(Subterm subterm, BigFraction level) {
        Expression argument = Objects.requireNonNull(subterm.typedArgument);
        String offset = (level.signum() < 0 ? " + " : " - ") + Fractions.format(level.abs());
        return Printer.text(argument) + (level.signum() == 0 ? "" : offset);
    }

    /** Returns the valuation of the whole span with the switches as they are before the crossing. */
    public Valuation before() {
        return before;
    }

    /** Returns the valuation of the whole span with the switches as they are after the crossing. */
    public Valuation after() {
        return after;
    }

    /** Returns the function as an expression, for a crossing that was found by {@link #within}. */
    public String text() {
        return text;
    }
}
