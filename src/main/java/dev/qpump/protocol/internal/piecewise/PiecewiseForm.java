package dev.qpump.protocol.internal.piecewise;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.roots.RationalTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A function on the period: one form on each piece between rational times. Neighbouring forms differ. A form may hold
 * kinks and jumps of its own, at irrational times; {@link SmoothForms} cuts at those too.
 */
public final class PiecewiseForm {
    private static final int MAX_PIECES = 1_000_000;

    /** The forms of the pieces, which need not be stored. */
    interface Formulas {
        NormalForm form(int piece);

        default DoubleInterval over(int piece, DoubleInterval times) {
            return form(piece).over(times);
        }
    }

    private record Stored(List<NormalForm> forms) implements Formulas {
        @Override
        public NormalForm form(int piece) {
            return forms.get(piece);
        }
    }

    /**
     * What holds for the function as a whole.
     *
     * @param mayJump false if it is surely continuous
     * @param hasSymbols whether it has free symbols
     * @param isSmooth whether its forms are free of kinks and roots
     * @param isOpaque whether some form is opaque
     */
    record Traits(boolean mayJump, boolean hasSymbols, boolean isSmooth, boolean isOpaque) {
        static final Traits PLAIN = new Traits(false, false, true, false);

        Traits with(NormalForm form) {
            return new Traits(
                    mayJump,
                    hasSymbols || form.hasSymbols(),
                    isSmooth && !form.hasKinks() && !form.hasRoots(),
                    isOpaque || form.isOpaque());
        }
    }

    private final BigFraction[] starts;
    private final double[] roughStarts;
    private final Formulas formulas;
    private final Traits traits;

    /** What the expression goes on to be just after t = 1; null if that is the last form. */
    private final @Nullable NormalForm sequel;

    PiecewiseForm(BigFraction[] starts, Formulas formulas, Traits traits, @Nullable NormalForm sequel) {
        this.starts = starts;
        this.formulas = formulas;
        this.traits = traits;
        this.sequel = sequel;
        roughStarts = new double[starts.length];
        for (int piece = 0; piece < starts.length; piece++) {
            roughStarts[piece] = DoubleInterval.approximate(starts[piece]);
        }
    }

    public static PiecewiseForm of(NormalForm form) {
        return new PiecewiseForm(
                new BigFraction[] {BigFraction.ZERO}, new Stored(List.of(form)), Traits.PLAIN.with(form), null);
    }

    public int pieceCount() {
        return starts.length;
    }

    public NormalForm form(int piece) {
        return formulas.form(piece);
    }

    DoubleInterval over(int piece, DoubleInterval times) {
        return formulas.over(piece, times);
    }

    public BigFraction start(int piece) {
        return starts[piece];
    }

    public BigFraction end(int piece) {
        return piece + 1 < starts.length ? starts[piece + 1] : BigFraction.ONE;
    }

    NormalForm sequel() {
        return sequel != null ? sequel : form(starts.length - 1);
    }

    /** Returns the form if the function does not move. */
    public @Nullable NormalForm constant() {
        return starts.length == 1 && !form(0).moves() ? form(0) : null;
    }

    Traits traits() {
        return traits;
    }

    public boolean hasSymbols() {
        return traits.hasSymbols;
    }

    /** Returns false if the function is surely continuous. */
    public boolean mayJump() {
        return traits.mayJump;
    }

    /** Returns the last piece that starts at or before the time. */
    public int pieceAt(BigFraction time) {
        if (starts.length == 1) {
            return 0;
        }
        // Doubles give a guess, which the fractions correct if it is close.
        double rough = DoubleInterval.approximate(time);
        int guess = Arrays.binarySearch(roughStarts, rough);
        int piece = guess >= 0 ? guess : Math.max(0, -guess - 2);
        while (piece > 0 && startsAfter(piece, time, rough)) {
            piece--;
        }
        while (piece + 1 < starts.length && !startsAfter(piece + 1, time, rough)) {
            piece++;
        }
        return piece;
    }

    private boolean startsAfter(int piece, BigFraction time, double rough) {
        return DoubleInterval.around(rough, rough)
                        .overlaps(DoubleInterval.around(roughStarts[piece], roughStarts[piece]))
                ? starts[piece].compareTo(time) > 0
                : roughStarts[piece] > rough;
    }

    public PiecewiseForm map(UnaryOperator<NormalForm> function) {
        Builder result = new Builder(traits.mayJump);
        for (int piece = 0; piece < starts.length; piece++) {
            result.add(starts[piece], function.apply(form(piece)));
        }
        return result.build(sequel == null ? null : ifDefined(() -> function.apply(sequel())));
    }

    public PiecewiseForm combine(PiecewiseForm other, BinaryOperator<NormalForm> function) {
        Builder result = new Builder(traits.mayJump || other.traits.mayJump);
        for (int i = 0, j = 0; i < starts.length; ) {
            result.add(RationalTimes.max(starts[i], other.starts[j]), function.apply(form(i), other.form(j)));
            int order = end(i).compareTo(other.end(j));
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        boolean goesOnAsItEnds = sequel == null && other.sequel == null;
        return result.build(goesOnAsItEnds ? null : ifDefined(() -> function.apply(sequel(), other.sequel())));
    }

    /** A function need not be defined past the period. */
    private static @Nullable NormalForm ifDefined(Supplier<NormalForm> sequel) {
        try {
            return sequel.get();
        } catch (Unresolved e) {
            return null;
        }
    }

    /** Collects pieces in order of time, from 0. */
    static final class Builder {
        private final List<BigFraction> starts = new ArrayList<>();
        private final List<NormalForm> forms = new ArrayList<>();
        private Traits traits;

        Builder(boolean mayJump) {
            traits = new Traits(mayJump, false, true, false);
        }

        /** Lets the last piece run on if it has this form. */
        void add(BigFraction start, NormalForm form) {
            if (forms.isEmpty() || !forms.get(forms.size() - 1).equals(form)) {
                cut(start, form);
            }
        }

        void cut(BigFraction start, NormalForm form) {
            starts.add(start);
            forms.add(form);
            traits = traits.with(form);
            requireFewPieces(forms.size());
        }

        PiecewiseForm build(@Nullable NormalForm sequel) {
            return new PiecewiseForm(
                    starts.toArray(new BigFraction[0]), new Stored(List.copyOf(forms)), traits, sequel);
        }
    }

    static void requireFewPieces(double count) {
        if (!(count <= MAX_PIECES)) {
            throw new LimitException("a function is past the limit of " + MAX_PIECES + " pieces");
        }
    }
}
