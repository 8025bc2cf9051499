package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.Precision;
import dev.qpump.segments.internal.interval.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Encloses functions over one span of time and one box, each subterm once. Not thread-safe. */
public final class Valuation {
    private final Span span;
    private final Precision precision;
    private final Box box;
    private final Switches.@Nullable Pin pin;
    private final Memo values = new Memo();
    private final @Nullable Slopes[] slopes;

    /** The steps and switches met so far that may jump within the span. */
    private final List<Subterm> jumping = new ArrayList<>();

    private @Nullable Valuation centre;
    private long operations;

    /** Starts on a span, for functions without variables. */
    public Valuation(Span span, Precision precision) {
        this(span, precision, Box.NONE);
    }

    /** Starts on a span and a box. */
    public Valuation(Span span, Precision precision, Box box) {
        this(span, precision, box, null);
    }

    private Valuation(Span span, Precision precision, Box box, Switches.@Nullable Pin pin) {
        this.span = span;
        this.precision = precision;
        this.box = box;
        this.pin = pin;
        slopes = new Slopes[box.dimension() + 1];
    }

    /** Returns the span. */
    public Span span() {
        return span;
    }

    /** Returns the precision. */
    public Precision precision() {
        return precision;
    }

    Box box() {
        return box;
    }

    /** Returns a valuation on another span, with the same box and precision. */
    public Valuation on(Span other) {
        return new Valuation(other, precision, box);
    }

    Valuation pinned(Switches.Pin newPin) {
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
            value = value.add(of(sum.subterms[k]).multiply(precision.of(sum.coefficients[k])));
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
            value = subterm.arguments.length == 0 || subterm.times != null ? leaf(subterm) : function(subterm);
            values.put(subterm, value);
            operations++;
        }
        return value;
    }

    private Enclosure leaf(Subterm subterm) {
        return switch (subterm.operation) {
            case TIME -> time();
            case PI -> precision.pi();
            case VARIABLE -> box.enclose(subterm.degree, precision);
            default -> table(subterm, Objects.requireNonNull(subterm.times));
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

    private static Enclosure realPower(Enclosure base, Enclosure exponent) {
        if (base.isPositive()) {
            return base.log().multiply(exponent).exp();
        }
        Enclosure zero = base.whole(0);
        if (!exponent.isPositive() || base.isNegative()) {
            return zero.reciprocal();
        }
        return base.negate().isNonNegative()
                ? zero
                : zero.hull(base.highEnd().log().multiply(exponent).exp());
    }

    private Enclosure switched(Subterm subterm, Enclosure argument) {
        Enclosure pinned = pin == null ? null : pin.valueOf(subterm, argument, precision);
        Enclosure value = pinned != null ? pinned : Switches.value(subterm, argument, this);
        if (!value.isPoint()) {
            jumping.add(subterm);
        }
        return value;
    }

    private Enclosure table(Subterm table, Timetable times) {
        int first = times.firstPiece(span);
        int last = times.lastPiece(span);
        boolean steps = table.operation == Subterm.Operation.STEPS;
        Enclosure value = steps ? of(table.arguments[first]) : onLine(table, times, first, span.from());
        for (int piece = first + 1; piece <= last; piece++) {
            value = value.hull(of(table.arguments[piece]));
        }
        operations += last - first;
        if (steps && first < last) {
            jumping.add(table);
        }
        return steps || span.isPoint() ? value : value.hull(onLine(table, times, last, span.to()));
    }

    private Enclosure onLine(Subterm keyframes, Timetable times, int piece, Rational time) {
        Enclosure start = of(keyframes.arguments[piece]);
        Enclosure end = of(keyframes.arguments[piece + 1]);
        Enclosure progress = precision.of(time).subtract(precision.of(times.time(piece)));
        Enclosure line = start.add(end.subtract(start).multiply(progress.multiply(precision.of(times.rate(piece)))));
        return line.isBounded() ? line : start.hull(end);
    }
}
