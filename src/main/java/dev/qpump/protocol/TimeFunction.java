package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.piecewise.ExpressionReader;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.typed.AsTyped;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An energy, a barrier or a parameter: a function of t from 0 to 1, held exactly. It may have kinks and jumps; its
 * value at the very instant of a jump plays no part. Two are equal if they have one normal form, however they were
 * spelled. Immutable.
 */
public final class TimeFunction {
    static final int SHORT_DIGITS = 18;
    private static final BigInteger LONGEST_SCALE = BigInteger.TEN.pow(SHORT_DIGITS);
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    static {
        AsTyped.install(new AsTyped.Access() {
            @Override
            public Source source(TimeFunction function) {
                return function.source();
            }

            @Override
            public double plainNumber(TimeFunction function) {
                return function.origin == null ? function.approximateConstant() : Double.NaN;
            }
        });
    }

    /** The function between its rational cuts, and between all its cuts. */
    private record Forms(PiecewiseForm piecewise, SmoothForms smooth) {}

    /** Null for a short decimal, which large landscapes have millions of: it is {@code digits / 10^scale}. */
    private final @Nullable Forms forms;

    private final long digits;
    private final int scale;

    /** Null for a plain number. */
    private final @Nullable Origin origin;

    private TimeFunction(@Nullable Forms forms, long digits, int scale, @Nullable Origin origin) {
        this.forms = forms;
        this.digits = digits;
        this.scale = scale;
        this.origin = origin;
    }

    /** Returns a constant. */
    public static TimeFunction of(BigFraction value) {
        return of(PiecewiseForm.of(NormalForm.of(value)), null);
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
        return TimeTables.function(TimeTables.equallySpaced(values, false));
    }

    /**
     * Joins values at the given times by straight lines; the last leads back to the first.
     *
     * @throws BadInputException if there are none, if one depends on t, if a time is outside the period, or if the
     *     values at 0 and 1 differ
     */
    public static TimeFunction keyframes(Map<BigFraction, TimeFunction> values) {
        return TimeTables.function(TimeTables.timed(values, false));
    }

    /**
     * Holds each value for an equal part of the period, the first from t = 0.
     *
     * @throws BadInputException if there are none, or if one depends on t
     */
    public static TimeFunction steps(List<TimeFunction> values) {
        return TimeTables.function(TimeTables.equallySpaced(values, true));
    }

    /**
     * Holds each value from its time to the next, round the period.
     *
     * @throws BadInputException as for {@link #keyframes(Map)}
     */
    public static TimeFunction steps(Map<BigFraction, TimeFunction> values) {
        return TimeTables.function(TimeTables.timed(values, true));
    }

    static TimeFunction decimal(long digits, int scale) {
        long shortened = digits;
        int places = scale;
        while (places > 0 && shortened % 10 == 0) {
            shortened /= 10;
            places--;
        }
        return shortestDecimal(shortened, places);
    }

    /** Takes a decimal without zeros at the end of its places. */
    static TimeFunction shortestDecimal(long digits, int scale) {
        return new TimeFunction(null, digits, scale, null);
    }

    static TimeFunction of(PiecewiseForm piecewise, @Nullable Origin origin) {
        SmoothForms smooth = SmoothForms.of(piecewise);
        NormalForm constant = smooth.pieceCount() == 1 && !smooth.form(0).moves() ? smooth.form(0) : null;
        if (constant == null) {
            return new TimeFunction(new Forms(piecewise, smooth), 0, 0, origin);
        }
        BigFraction value = constant.rational();
        if (value != null && LONGEST_SCALE.mod(Fractions.denominator(value)).signum() == 0) {
            BigDecimal decimal =
                    new BigDecimal(Fractions.numerator(value)).divide(new BigDecimal(Fractions.denominator(value)));
            if (decimal.precision() <= SHORT_DIGITS) {
                return decimal(decimal.unscaledValue().longValueExact(), decimal.scale())
                        .givenAs(origin);
            }
        }
        PiecewiseForm plain = PiecewiseForm.of(constant);
        return new TimeFunction(new Forms(plain, SmoothForms.of(plain)), 0, 0, origin);
    }

    /** Reads a syntax tree, given the definition of each parameter by name. */
    static TimeFunction read(Source.Text source, Function<String, TimeFunction> definitions) {
        Map<String, TimeFunction> uses = new HashMap<>();
        PiecewiseForm piecewise = ExpressionReader.read(
                source, name -> uses.computeIfAbsent(name, definitions).piecewise());
        return of(piecewise, new Origin.Typed(source, Map.copyOf(uses)));
    }

    TimeFunction givenAs(@Nullable Origin other) {
        return new TimeFunction(forms, digits, scale, other);
    }

    @Nullable
    Origin origin() {
        return origin;
    }

    Source source() {
        return origin != null
                ? origin.source()
                : new Source.Constant(rationalValue().orElseThrow());
    }

    /** Returns the text of an expression or a name. */
    @Nullable
    String spelling() {
        if (origin instanceof Origin.Typed typed) {
            return typed.source().text();
        }
        return origin instanceof Origin.Named named ? named.name : null;
    }

    PiecewiseForm piecewise() {
        return forms != null
                ? forms.piecewise
                : PiecewiseForm.of(NormalForm.of(rationalValue().orElseThrow()));
    }

    SmoothForms smooth() {
        return forms != null ? forms.smooth : SmoothForms.of(piecewise());
    }

    boolean isPlainDecimal() {
        return forms == null && origin == null;
    }

    long digits() {
        return digits;
    }

    int scale() {
        return scale;
    }

    boolean isRational() {
        NormalForm constant = forms == null ? NormalForm.ZERO : forms.piecewise.constant();
        return constant != null && constant.rational() != null;
    }

    boolean isOpaque() {
        return forms != null && forms.smooth.isOpaque();
    }

    boolean hasSymbols() {
        return forms != null && forms.piecewise.hasSymbols();
    }

    /** Returns a rational constant to within two ulps. */
    double approximateConstant() {
        return forms == null
                ? digits / POWERS_OF_TEN[scale]
                : DoubleInterval.approximate(rationalValue().orElseThrow());
    }

    /** Returns {@code this + other}. */
    public TimeFunction add(TimeFunction other) {
        List<TimeFunction> parts = new ArrayList<>(summands());
        parts.addAll(other.summands());
        return of(piecewise().combine(other.piecewise(), NormalForm::add), new Origin.Summed(List.copyOf(parts)));
    }

    /** Returns the functions that were {@linkplain #add added} to make this one, or else just this one. */
    public List<TimeFunction> summands() {
        return origin instanceof Origin.Summed sum ? sum.parts : List.of(this);
    }

    /** Returns the value if this is a rational constant. */
    public Optional<BigFraction> rationalValue() {
        if (forms == null) {
            return Optional.of(Fractions.of(BigDecimal.valueOf(digits, scale)));
        }
        return Optional.ofNullable(forms.piecewise.constant()).map(NormalForm::rational);
    }

    /** Returns whether {@link #toString()} is an expression for this function. */
    public boolean isExpression() {
        return spelling() != null || isRational() || isSumOfExpressions();
    }

    private boolean isSumOfExpressions() {
        return origin instanceof Origin.Summed sum && sum.parts.stream().allMatch(TimeFunction::isExpression);
    }

    /** Returns the keyframes by time, if it was given as keyframes, or as constants plus keyframes. */
    public Optional<SortedMap<BigFraction, TimeFunction>> frames() {
        return table(false);
    }

    /** Returns the steps by time, if it was given as steps, or as constants plus steps. */
    public Optional<SortedMap<BigFraction, TimeFunction>> steps() {
        return table(true);
    }

    private Optional<SortedMap<BigFraction, TimeFunction>> table(boolean holds) {
        List<TimeFunction> parts = summands();
        List<TimeFunction> shifts = parts.subList(0, parts.size() - 1);
        if (!(parts.get(shifts.size()).origin instanceof Origin.Table table)
                || table.holds != holds
                || !shifts.stream().allMatch(shift -> shift.isConstant() && shift.isExpression())) {
            return Optional.empty();
        }
        Optional<TimeFunction> shift = shifts.stream().reduce(TimeFunction::add);
        return Optional.of(
                table.byTime(value -> shift.map(sum -> sum.add(value)).orElse(value)));
    }

    /** Returns whether the function does not depend on t. */
    public boolean isConstant() {
        return forms == null || forms.piecewise.constant() != null;
    }

    /** Returns the names in it that have no value. */
    public Set<String> freeSymbols() {
        Set<String> names = new TreeSet<>();
        for (int piece = 0; hasSymbols() && piece < piecewise().pieceCount(); piece++) {
            for (Atom atom : piecewise().form(piece).atoms()) {
                if (atom.kind() == Atom.Kind.SYMBOL) {
                    names.add(atom.name());
                }
            }
        }
        return names;
    }

    /** Returns the stretches between its rational cuts, for numerical work. It must have no free symbols. */
    public List<Piece> pieces() {
        return Piece.between(piecewise());
    }

    /**
     * Returns the stretches between all its keyframes, kinks and jumps, each with a smooth formula that gives the
     * one-sided limits at its ends. It must have no free symbols.
     *
     * @param decimals an irrational cut is rounded down to this many, which gives one time the same fraction in all
     *     functions; see {@link Model#decimalsThatPartJumps()}
     */
    public List<Piece> smoothPieces(int decimals) {
        return Piece.between(smooth(), decimals);
    }

    /**
     * Returns a rounded value, good for a plot, at a time from 0 to 1; at a jump, the one after it. It must have no
     * free symbols.
     */
    public double approximateAt(double time) {
        if (forms == null) {
            return approximateConstant();
        }
        int piece = forms.smooth.pieceCount() == 1 ? 0 : forms.smooth.lastPieceNear(BigFraction.from(time));
        return forms.smooth.form(piece).over(DoubleInterval.at(time)).middle();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeFunction that
                && digits == that.digits
                && scale == that.scale
                && ((forms == null || that.forms == null)
                        ? forms == null && that.forms == null
                        : forms.smooth.equals(that.forms.smooth));
    }

    @Override
    public int hashCode() {
        return forms == null ? hashOfDecimal(digits, scale) : forms.smooth.hashCode();
    }

    static int hashOfDecimal(long digits, int scale) {
        return 31 * Long.hashCode(digits) + scale;
    }

    /** Returns the text that it was read from, a number, or the word {@code keyframes} or {@code steps}. */
    @Override
    public String toString() {
        String text = spelling();
        if (text != null) {
            return text;
        }
        if (isSumOfExpressions()) {
            return summands().stream().map(TimeFunction::toString).collect(Collectors.joining(" + "));
        }
        if (forms == null) {
            return BigDecimal.valueOf(digits, scale).toPlainString();
        }
        return rationalValue().map(Fractions::format).orElse(forms.piecewise.mayJump() ? "steps" : "keyframes");
    }
}
