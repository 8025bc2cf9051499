package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import java.util.Objects;

/**
 * Encloses the derivatives of functions in one direction, by the chain rule. At a kink the enclosure holds the slopes
 * of both sides, and across a jump it is unbounded, so it holds every difference quotient within the valuation.
 */
final class Slopes {
    /** The direction of time; that of a variable is its number. */
    static final int TIME = -1;

    private final Valuation values;
    private final EnclosurePrecision precision;
    private final int direction;
    private final SubtermEnclosures known = new SubtermEnclosures();

    Slopes(Valuation values, int direction) {
        this.values = values;
        this.direction = direction;
        precision = values.precision();
    }

    Enclosure of(TypedSum sum) {
        Enclosure slope = precision.of(0);
        for (int k = 0; k < sum.subterms.length; k++) {
            if (direction == TIME ? sum.subterms[k].moves : sum.subterms[k].varies) {
                slope = slope.add(of(sum.subterms[k]).multiply(precision.of(sum.coefficients[k])));
            }
        }
        return slope;
    }

    private Enclosure of(Subterm subterm) {
        Enclosure slope = known.get(subterm);
        if (slope == null) {
            slope = switch (subterm.operation) {
                case TIME -> precision.of(1);
                case VARIABLE -> precision.of(subterm.variable() == direction ? 1 : 0);
                case KEYFRAMES, STEPS -> table(subterm, Objects.requireNonNull(subterm.table));
                case PRODUCT -> product(subterm.arguments);
                case MAX -> max(subterm.arguments[0], subterm.arguments[1]);
                case REAL_POWER -> realPower(subterm);
                case SIGN, FLOOR -> values.of(subterm).isPoint() ? precision.of(0) : precision.anything();
                default -> outerDerivative(subterm).multiply(of(subterm.arguments[0]));
            };
            known.put(subterm, slope);
            values.count(1);
        }
        return slope;
    }

    private Enclosure outerDerivative(Subterm subterm) {
        Enclosure x = values.of(subterm.arguments[0]);
        Enclosure value = values.of(subterm);
        Enclosure one = precision.of(1);
        return switch (subterm.operation) {
            case RECIPROCAL -> value.power(2).negate();
            case WHOLE_POWER -> x.power(subterm.degree - 1).multiply(precision.of(subterm.degree));
            case SQRT -> value.add(value).reciprocal();
            case EXP -> value;
            case LOG -> x.reciprocal();
            case SIN -> x.cos();
            case COS -> x.sin().negate();
            case TANH -> one.subtract(value.power(2));
            case ATAN -> one.add(x.power(2)).reciprocal();
            case ERF ->
                x.power(2)
                        .negate()
                        .exp()
                        .multiply(precision.of(2))
                        .divide(precision.pi().sqrt());
            case ABS -> precision.of(x.isPositive() ? 1 : -1).hull(precision.of(x.isNegative() ? -1 : 1));
            default -> throw new IllegalArgumentException(subterm.operation + " is not a function of one argument");
        };
    }

    private Enclosure product(TypedSum[] factors) {
        Enclosure value = values.of(factors[0]);
        Enclosure slope = of(factors[0]);
        for (int k = 1; k < factors.length; k++) {
            Enclosure factor = values.of(factors[k]);
            slope = slope.multiply(factor).add(value.multiply(of(factors[k])));
            value = value.multiply(factor);
        }
        return slope;
    }

    private Enclosure max(TypedSum a, TypedSum b) {
        if (values.of(a).exceeds(values.of(b))) {
            return of(a);
        }
        return values.of(b).exceeds(values.of(a)) ? of(b) : of(a).hull(of(b));
    }

    /** The slope of x^y is x^y (y' log x + y x'/x). */
    private Enclosure realPower(Subterm power) {
        TypedSum base = power.arguments[0];
        TypedSum exponent = power.arguments[1];
        Enclosure x = values.of(base);
        Enclosure ofLogarithm =
                of(exponent).multiply(x.log()).add(values.of(exponent).multiply(of(base).divide(x)));
        return values.of(power).multiply(ofLogarithm);
    }

    private Enclosure table(Subterm subterm, ValueTable table) {
        int first = values.firstPiece(table.times);
        int last = values.lastPiece(table.times);
        if (subterm.operation == Subterm.Operation.STEPS) {
            return first == last ? of(table.value(first)) : precision.anything();
        }
        Enclosure slope = onLine(table, first);
        for (int piece = first + 1; piece <= last; piece++) {
            slope = slope.hull(onLine(table, piece));
        }
        values.count(last - first);
        return slope;
    }

    private Enclosure onLine(ValueTable keyframes, int piece) {
        if (direction != TIME) {
            return of(keyframes.value(piece)).hull(of(keyframes.value(piece + 1)));
        }
        if (keyframes.isFlat(piece)) {
            return precision.of(0);
        }
        Enclosure rise = keyframes.enclose(piece + 1, values).subtract(keyframes.enclose(piece, values));
        return rise.multiply(precision.of(keyframes.times.rate(piece)));
    }
}
