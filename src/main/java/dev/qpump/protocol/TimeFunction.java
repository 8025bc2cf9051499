package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An energy, a barrier or a parameter: a continuous function of t from 0 to 1, held exactly. Two are equal if they are
 * known to be the same function, however they were spelled. Immutable.
 */
public final class TimeFunction {
    static final int SHORT_DIGITS = 18;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    /** Null for a short decimal, which large landscapes have millions of: it is {@code digits / 10^scale}. */
    private final @Nullable Curve curve;

    private final long digits;
    private final int scale;
    private final @Nullable String text;
    private final @Nullable SortedMap<BigFraction, TimeFunction> frames;

    private TimeFunction(@Nullable Curve curve, long digits, int scale, @Nullable String text) {
        this(curve, digits, scale, text, null);
    }

    private TimeFunction(
            @Nullable Curve curve,
            long digits,
            int scale,
            @Nullable String text,
            @Nullable SortedMap<BigFraction, TimeFunction> frames) {
        this.frames = frames;
        this.curve = curve;
        this.digits = digits;
        this.scale = scale;
        this.text = text;
    }

    /** Returns a constant. */
    public static TimeFunction of(BigFraction value) {
        return of(Curve.of(Form.of(value)), null);
    }

    /**
     * Reads a number or an expression that uses no parameters; any other name in it is a free symbol.
     *
     * @throws BadInputException if it is malformed, or not defined throughout the period
     */
    public static TimeFunction parse(String expression) {
        return new Parameters().parse(expression);
    }

    /**
     * Joins equally spaced values, the first at t = 0, by straight lines; the last leads back to the first.
     *
     * @throws BadInputException if there are none, or if one depends on t
     */
    public static TimeFunction keyframes(List<TimeFunction> values) {
        Map<BigFraction, TimeFunction> frames = new HashMap<>();
        for (int k = 0; k < values.size(); k++) {
            frames.put(BigFraction.of(k, values.size()), values.get(k));
        }
        return keyframes(frames);
    }

    /**
     * Joins values at the given times by straight lines; the last leads back to the first.
     *
     * @throws BadInputException if there are none, if one depends on t, if a time is outside the period, or if the
     *     values at 0 and 1 differ
     */
    public static TimeFunction keyframes(Map<BigFraction, TimeFunction> values) {
        TimeFunction joined = of(Keyframes.join(values), null);
        return new TimeFunction(joined.curve, joined.digits, joined.scale, null, new TreeMap<>(values));
    }

    static TimeFunction decimal(long digits, int scale) {
        long shortened = digits;
        int places = scale;
        while (places > 0 && shortened % 10 == 0) {
            shortened /= 10;
            places--;
        }
        return new TimeFunction(null, shortened, places, null);
    }

    static TimeFunction of(Curve curve, @Nullable String text) {
        Form constant = curve.constant();
        BigFraction value = constant == null ? null : constant.rational();
        if (value != null
                && BigInteger.TEN
                                .pow(SHORT_DIGITS)
                                .mod(Fractions.denominator(value))
                                .signum()
                        == 0) {
            BigDecimal decimal =
                    new BigDecimal(Fractions.numerator(value)).divide(new BigDecimal(Fractions.denominator(value)));
            if (decimal.precision() <= SHORT_DIGITS) {
                return decimal(decimal.unscaledValue().longValueExact(), decimal.scale())
                        .spelled(text);
            }
        }
        return new TimeFunction(curve, 0, 0, text);
    }

    TimeFunction spelled(@Nullable String spelling) {
        return new TimeFunction(curve, digits, scale, spelling);
    }

    @Nullable
    String spelling() {
        return text;
    }

    Curve curve() {
        return curve != null ? curve : Curve.of(Form.of(Fractions.of(BigDecimal.valueOf(digits, scale))));
    }

    boolean isRational() {
        Form constant = curve == null ? Form.ZERO : curve.constant();
        return constant != null && constant.rational() != null;
    }

    boolean hasSymbols() {
        return curve != null && curve.hasSymbols();
    }

    /** Returns a rational constant to within two ulps. */
    double approximateConstant() {
        return curve == null
                ? digits / POWERS_OF_TEN[scale]
                : Range.approximate(curve.form(0).coefficient(Term.ONE));
    }

    /** Returns {@code this + other}. */
    public TimeFunction add(TimeFunction other) {
        if (other.frames != null && frames == null && isConstant()) {
            SortedMap<BigFraction, TimeFunction> shifted = new TreeMap<>(other.frames);
            shifted.replaceAll((time, value) -> add(value));
            return keyframes(shifted);
        }
        return of(
                curve().combine(other.curve(), Form::add),
                isExpression() && other.isExpression() ? this + " + " + other : null);
    }

    /** Returns the value if this is a rational constant. */
    public Optional<BigFraction> rationalValue() {
        return isRational() ? Optional.of(curve().form(0).coefficient(Term.ONE)) : Optional.empty();
    }

    /** Returns whether {@link #toString()} is an expression for this function. */
    public boolean isExpression() {
        return text != null || isRational();
    }

    /** Returns the keyframes by time, if it was given as keyframes. */
    public Optional<SortedMap<BigFraction, TimeFunction>> frames() {
        return Optional.ofNullable(frames).map(Collections::unmodifiableSortedMap);
    }

    /** Returns whether the function does not depend on t. */
    public boolean isConstant() {
        return curve == null || curve.constant() != null;
    }

    /** Returns the names in it that have no value. */
    public Set<String> freeSymbols() {
        Set<String> names = new TreeSet<>();
        for (int piece = 0; curve != null && piece < curve.pieceCount(); piece++) {
            names.addAll(curve.form(piece).symbols());
        }
        return names;
    }

    /** Returns the stretches between its keyframes, for numerical work. It must have no free symbols. */
    public List<Piece> pieces() {
        Curve whole = curve();
        List<Piece> pieces = new ArrayList<>();
        for (int piece = 0; piece < whole.pieceCount(); piece++) {
            pieces.add(new Piece(whole.start(piece), whole.end(piece), whole.form(piece)));
        }
        return pieces;
    }

    /** Returns a rounded value, good for a plot, at a time from 0 to 1. It must have no free symbols. */
    public double approximateAt(double time) {
        if (curve == null) {
            return approximateConstant();
        }
        int piece = curve.pieceCount() == 1 ? 0 : curve.pieceAt(BigFraction.from(time));
        return curve.form(piece).over(new Range(time, time)).middle();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeFunction that
                && digits == that.digits
                && scale == that.scale
                && (curve == null ? that.curve == null : curve.equals(that.curve));
    }

    @Override
    public int hashCode() {
        return curve == null ? 31 * Long.hashCode(digits) + scale : curve.hashCode();
    }

    /** Returns the text that it was read from, a number, or the word {@code keyframes}. */
    @Override
    public String toString() {
        if (text != null || curve == null) {
            return text != null ? text : BigDecimal.valueOf(digits, scale).toPlainString();
        }
        return rationalValue().map(Fractions::format).orElse("keyframes");
    }
}
