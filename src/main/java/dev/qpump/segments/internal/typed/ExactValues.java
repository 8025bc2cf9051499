package dev.qpump.segments.internal.typed;

import dev.qpump.exact.Fractions;
import dev.qpump.segments.internal.interval.Enclosure;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The limits of functions at one end of a valuation's span, where they are plainly a fraction plus a rational multiple
 * of pi. It shows that {@code sign(cos(2*pi*t))} jumps at 1/4 exactly, which no interval can.
 */
final class ExactValues {
    /** A longer value is given up, as parameters can square it at each step. */
    private static final int MAX_BITS = 20_000;

    /** Angles are counted in sixths of pi. */
    private static final int SIXTHS_IN_PI = 6;

    /** The sines of the multiples of pi/6, in halves, where they are rational; no other rational angle has one. */
    private static final Map<Integer, Integer> SINES_IN_HALVES = Map.of(0, 0, 1, 1, 3, 2, 5, 1);

    private record Value(BigFraction rational, BigFraction timesPi) {
        static Value of(BigFraction rational) {
            return new Value(rational, BigFraction.ZERO);
        }

        Value times(BigFraction factor) {
            return new Value(rational.multiply(factor), timesPi.multiply(factor));
        }

        boolean isRational() {
            return timesPi.signum() == 0;
        }

        boolean isShort() {
            return bits(rational) + bits(timesPi) < MAX_BITS;
        }
    }

    private final Valuation valuation;
    private final BigFraction time;
    private final Map<Subterm, Optional<Value>> known = new HashMap<>();

    ExactValues(Valuation valuation, BigFraction time) {
        this.valuation = valuation;
        this.time = time;
    }

    private static long bits(BigFraction value) {
        return (long) value.getNumerator().bitLength() + value.getDenominator().bitLength();
    }

    /** Returns the value if it is seen to be a fraction. */
    @Nullable
    BigFraction rational(TypedSum sum) {
        Value value = of(sum);
        return value != null && value.isRational() ? value.rational : null;
    }

    private @Nullable Value of(TypedSum sum) {
        Value total = Value.of(sum.constant.exact());
        for (int k = 0; k < sum.subterms.length; k++) {
            Optional<Value> value = known.get(sum.subterms[k]);
            if (value == null) {
                value = Optional.ofNullable(of(sum.subterms[k])).filter(Value::isShort);
                known.put(sum.subterms[k], value);
                valuation.count(1);
            }
            if (value.isEmpty()) {
                return null;
            }
            Value term = value.get().times(sum.coefficients[k].exact());
            total = new Value(total.rational.add(term.rational), total.timesPi.add(term.timesPi));
        }
        return total;
    }

    private @Nullable Value of(Subterm subterm) {
        if (subterm.operation == Subterm.Operation.PI) {
            return new Value(BigFraction.ZERO, BigFraction.ONE);
        }
        if (subterm.operation == Subterm.Operation.PRODUCT) {
            return product(subterm.arguments);
        }
        BigFraction value = switch (subterm.operation) {
            case TIME -> time;
            case VARIABLE -> valuation.box().exactly(subterm.variable());
            case KEYFRAMES, STEPS -> table(subterm, Objects.requireNonNull(subterm.table));
            case SIGN, FLOOR -> settled(valuation.of(subterm));
            case SIN -> sine(subterm.arguments[0], 0);
            case COS -> sine(subterm.arguments[0], SIXTHS_IN_PI / 2);
            default -> function(subterm, rational(subterm.arguments[0]));
        };
        return value == null ? null : Value.of(value);
    }

    private static @Nullable BigFraction settled(Enclosure value) {
        return value.isPoint() && !value.isLongerThan(MAX_BITS) ? value.lower() : null;
    }

    /** A factor of zero settles a product whatever the others are. */
    private @Nullable Value product(TypedSum[] factors) {
        Value product = Value.of(BigFraction.ONE);
        for (TypedSum factor : factors) {
            Value value = of(factor);
            if (value != null && value.isRational() && value.rational.signum() == 0) {
                return value;
            }
            if (value == null || product == null) {
                product = null;
            } else if (value.isRational()) {
                product = product.times(value.rational);
            } else {
                product = product.isRational() ? value.times(product.rational) : null;
            }
        }
        return product;
    }

    private @Nullable BigFraction sine(TypedSum argument, int addedSixths) {
        Value angle = of(argument);
        if (angle == null || angle.rational.signum() != 0) {
            return null;
        }
        BigFraction sixths = angle.timesPi.multiply(SIXTHS_IN_PI).add(addedSixths);
        int withinTurn = Fractions.floor(sixths)
                .mod(BigInteger.valueOf(2L * SIXTHS_IN_PI))
                .intValue();
        Integer halves = SINES_IN_HALVES.get(withinTurn % SIXTHS_IN_PI);
        return halves == null || !Fractions.denominator(sixths).equals(BigInteger.ONE)
                ? null
                : BigFraction.of(withinTurn < SIXTHS_IN_PI ? halves : -halves, 2);
    }

    private @Nullable BigFraction function(Subterm subterm, @Nullable BigFraction x) {
        if (x == null) {
            return null;
        }
        boolean zero = x.signum() == 0;
        return switch (subterm.operation) {
            case RECIPROCAL -> zero ? null : x.reciprocal();
            case WHOLE_POWER -> bits(x) * subterm.degree < MAX_BITS ? x.pow(subterm.degree) : null;
            case ABS -> x.abs();
            case MAX -> greater(x, rational(subterm.arguments[1]));
            case SQRT -> squareRoot(x);
            case EXP -> zero ? BigFraction.ONE : null;
            case LOG -> x.equals(BigFraction.ONE) ? BigFraction.ZERO : null;
            case TANH, ATAN, ERF -> zero ? x : null;
            default -> null;
        };
    }

    private static @Nullable BigFraction greater(BigFraction x, @Nullable BigFraction y) {
        return y != null && x.compareTo(y) > 0 ? x : y;
    }

    private static @Nullable BigFraction squareRoot(BigFraction x) {
        BigFraction root = BigFraction.of(
                x.getNumerator().abs().sqrt(), x.getDenominator().abs().sqrt());
        return root.multiply(root).equals(x) ? root : null;
    }

    private @Nullable BigFraction table(Subterm subterm, ValueTable table) {
        Timetable times = table.times;
        TimeSpan span = valuation.span();
        int piece = time.equals(span.from().exact()) ? times.firstPiece(span) : times.lastPiece(span);
        BigFraction start = rational(table.value(piece));
        if (start == null || subterm.operation == Subterm.Operation.STEPS) {
            return start;
        }
        BigFraction end = rational(table.value(piece + 1));
        BigFraction progress = time.subtract(times.time(piece).exact())
                .multiply(times.rate(piece).exact());
        return end == null ? null : start.add(end.subtract(start).multiply(progress));
    }
}
