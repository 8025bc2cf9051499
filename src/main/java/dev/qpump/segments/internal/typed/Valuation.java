package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Encloses functions over one span of time and one box, each subterm once. Not thread-safe. */
public final class Valuation {
    private final TimeSpan span;
    private final EnclosurePrecision precision;
    private final ParameterBox box;
    private final SignAndFloor.@Nullable Pin pin;
    private final SubtermEnclosures values = new SubtermEnclosures();
    private final @Nullable Slopes[] slopes;

    /** The steps and switches met so far that may jump within the span. */
    private final List<Subterm> jumping = new ArrayList<>();

    private @Nullable Valuation centre;
    private long operations;
    private boolean rugged;

    /** The timetable last looked at, which the columns of one table share, and the pieces of it that the span meets. */
    private @Nullable Timetable located;

    private int firstPiece;
    private int lastPiece;

    /** Starts on a span, for functions without variables. */
    public Valuation(TimeSpan span, EnclosurePrecision precision) {
        this(span, precision, ParameterBox.NONE);
    }

    /** Starts on a span and a box. */
    public Valuation(TimeSpan span, EnclosurePrecision precision, ParameterBox box) {
        this(span, precision, box, null);
    }

    private Valuation(TimeSpan span, EnclosurePrecision precision, ParameterBox box, SignAndFloor.@Nullable Pin pin) {
        this.span = span;
        this.precision = precision;
        this.box = box;
        this.pin = pin;
        slopes = new Slopes[box.dimension() + 1];
    }

    /** Returns the span. */
    public TimeSpan span() {
        return span;
    }

    /** Returns the precision. */
    public EnclosurePrecision precision() {
        return precision;
    }

    ParameterBox box() {
        return box;
    }

    /** Returns a valuation on another span, with the same box and precision. */
    public Valuation on(TimeSpan other) {
        return new Valuation(other, precision, box);
    }

    Valuation pinned(SignAndFloor.Pin newPin) {
        return new Valuation(span, precision, box, newPin);
    }

    /** Returns the valuation in the middle of the span and of the box. */
    public Valuation centre() {
        if (centre == null) {
            boolean isCentre = span.isPoint() && box.centre() == box;
            centre = isCentre ? this : new Valuation(span.middle(), precision, box.centre(), pin);
        }
        return centre;
    }

    /** Returns the valuation in the middle of the span, on the whole box. */
    public Valuation atMiddleTime() {
        return box.centre() == box ? centre() : on(span.middle());
    }

    /** Returns whether some function enclosed so far may jump within the span. */
    public boolean hasMetJump() {
        return !jumping.isEmpty();
    }

    /** Returns whether the span holds several times of a table met so far, so that slopes tell little. */
    public boolean isRugged() {
        return rugged;
    }

    List<Subterm> jumping() {
        return jumping;
    }

    /** Returns the work so far, in operations on doubles, with that of the centre. */
    public long work() {
        return operations * precision.cost() + (centre == null || centre == this ? 0 : centre.work());
    }

    void count(int more) {
        operations += more;
    }

    /** Encloses a function. */
    public Enclosure of(TypedSum sum) {
        Enclosure value = precision.of(sum.constant);
        for (int k = 0; k < sum.subterms.length; k++) {
            Enclosure term = of(sum.subterms[k]);
            term = sum.coefficients[k].is(1) ? term : term.multiply(precision.of(sum.coefficients[k]));
            value = k == 0 && sum.constant.is(0) ? term : value.add(term);
        }
        return value;
    }

    /**
     * Encloses a function by the mean value theorem. The excess width is of the second order in the sides of the span
     * and the box, where that of {@link #of} is of the first.
     */
    public Enclosure byMeanValue(TypedSum sum) {
        Enclosure value = centre().of(sum);
        if (!span.isPoint()) {
            value = value.add(slopeInTime(sum).multiply(time().subtract(centre().time())));
        }
        for (int variable = 0; variable < box.dimension(); variable++) {
            Enclosure offset =
                    box.enclose(variable, precision).subtract(box.centre().enclose(variable, precision));
            value = value.add(slopes(variable).of(sum).multiply(offset));
        }
        return value;
    }

    Enclosure slopeInTime(TypedSum sum) {
        return slopes(Slopes.TIME).of(sum);
    }

    private Slopes slopes(int direction) {
        int position = direction - Slopes.TIME;
        Slopes known = slopes[position];
        if (known == null) {
            known = new Slopes(this, direction);
            slopes[position] = known;
        }
        return known;
    }

    private Enclosure time() {
        return precision.of(span.from()).hull(precision.of(span.to()));
    }

    Enclosure of(Subterm subterm) {
        Enclosure value = values.get(subterm);
        if (value == null) {
            value = subterm.arguments.length == 0 || subterm.table != null ? leaf(subterm) : function(subterm);
            values.put(subterm, value);
            operations++;
        }
        return value;
    }

    private Enclosure leaf(Subterm subterm) {
        return switch (subterm.operation) {
            case TIME -> time();
            case PI -> precision.pi();
            case VARIABLE -> box.enclose(subterm.variable(), precision);
            default -> table(subterm, Objects.requireNonNull(subterm.table));
        };
    }

    private Enclosure function(Subterm subterm) {
        Enclosure x = of(subterm.arguments[0]);
        return switch (subterm.operation) {
            case PRODUCT -> product(x, subterm.arguments);
            case RECIPROCAL -> x.reciprocal();
            case WHOLE_POWER -> x.power(subterm.degree);
            case REAL_POWER -> realPower(x, of(subterm.arguments[1]));
            case SQRT -> x.sqrt();
            case EXP -> x.exp();
            case LOG -> x.log();
            case SIN -> x.sin();
            case COS -> x.cos();
            case TANH -> x.tanh();
            case ATAN -> x.atan();
            case ERF -> x.erf();
            case ABS -> x.abs();
            case MAX -> x.max(of(subterm.arguments[1]));
            default -> switched(subterm, x);
        };
    }

    private Enclosure product(Enclosure first, TypedSum[] factors) {
        Enclosure product = first;
        for (int k = 1; k < factors.length; k++) {
            product = product.multiply(of(factors[k]));
        }
        return product;
    }

    /** A negative base is allowed where the exponent is whole, though not typed so, as in {@code x^sqrt(9)}. */
    private Enclosure realPower(Enclosure base, Enclosure exponent) {
        if (base.isPositive()) {
            return base.log().multiply(exponent).exp();
        }
        if (!exponent.isPositive() || exponent.upperDouble() > Short.MAX_VALUE) {
            return precision.anything();
        }
        Enclosure value = precision.of(0);
        if (!base.negate().isNonNegative()) {
            value = value.hull(base.highEnd().log().multiply(exponent).exp());
        }
        double leastWhole = Math.max(1, Math.ceil(exponent.lowerDouble()));
        if (base.isNonNegative() || leastWhole > exponent.upperDouble()) {
            return value;
        }
        if (leastWhole + 1 <= exponent.upperDouble()) {
            return precision.anything();
        }
        return base.isNegative() ? base.power((int) leastWhole) : value.hull(base.power((int) leastWhole));
    }

    private Enclosure switched(Subterm subterm, Enclosure argument) {
        Enclosure pinned = pin == null ? null : pin.valueOf(subterm, argument, precision);
        Enclosure value = pinned != null ? pinned : SignAndFloor.value(subterm, argument, this);
        if (!value.isPoint()) {
            jumping.add(subterm);
        }
        return value;
    }

    private Enclosure table(Subterm subterm, ValueTable table) {
        int first = firstPiece(table.times);
        int last = lastPiece(table.times);
        rugged |= last > first + 1;
        if (subterm.operation == Subterm.Operation.STEPS) {
            if (first < last) {
                jumping.add(subterm);
            }
            return table.enclose(first, last, this);
        }
        Enclosure value = onLine(table, first, span.from());
        value = span.isPoint() ? value : value.hull(onLine(table, last, span.to()));
        return first == last ? value : value.hull(table.enclose(first + 1, last, this));
    }

    private Enclosure onLine(ValueTable keyframes, int piece, EnclosedFraction time) {
        Enclosure start = keyframes.enclose(piece, this);
        if (keyframes.isFlat(piece)) {
            return start;
        }
        Enclosure rise = keyframes.enclose(piece + 1, this).subtract(start);
        Enclosure elapsed = precision.of(time).subtract(precision.of(keyframes.times.time(piece)));
        return start.add(rise.multiply(elapsed.multiply(precision.of(keyframes.times.rate(piece)))));
    }

    int firstPiece(Timetable times) {
        locate(times);
        return firstPiece;
    }

    int lastPiece(Timetable times) {
        locate(times);
        return lastPiece;
    }

    private void locate(Timetable times) {
        if (times != located) {
            located = times;
            firstPiece = times.firstPiece(span);
            lastPiece = span.isPoint() ? firstPiece : times.lastPiece(span);
        }
    }
}
