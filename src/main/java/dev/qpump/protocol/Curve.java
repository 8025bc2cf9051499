package dev.qpump.protocol;

import dev.qpump.LimitException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A continuous function on the period: one form on each piece between rational times. Neighbouring forms differ. */
final class Curve {
    static final int MAX_PIECES = 1_000_000;

    private final BigFraction[] starts;
    private final double[] roughStarts;
    private final Form[] forms;
    private final int hash;

    private Curve(BigFraction[] starts, Form[] forms) {
        this.starts = starts;
        this.forms = forms;
        roughStarts = new double[starts.length];
        for (int piece = 0; piece < starts.length; piece++) {
            roughStarts[piece] = Range.approximate(starts[piece]);
        }
        hash = 31 * Arrays.hashCode(starts) + Arrays.hashCode(forms);
    }

    static Curve of(Form form) {
        return new Curve(new BigFraction[] {BigFraction.ZERO}, new Form[] {form});
    }

    int pieceCount() {
        return forms.length;
    }

    Form form(int piece) {
        return forms[piece];
    }

    BigFraction start(int piece) {
        return starts[piece];
    }

    BigFraction end(int piece) {
        return piece + 1 < starts.length ? starts[piece + 1] : BigFraction.ONE;
    }

    /** Returns the form if the curve does not move. */
    @Nullable
    Form constant() {
        return forms.length == 1 && !forms[0].moves() ? forms[0] : null;
    }

    boolean hasSymbols() {
        for (Form form : forms) {
            if (form.hasSymbols()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the last piece that starts at or before the time. */
    int pieceAt(BigFraction time) {
        if (starts.length == 1) {
            return 0;
        }
        // Doubles give a guess, which the fractions then correct.
        int guess = Arrays.binarySearch(roughStarts, Range.approximate(time));
        int piece = guess >= 0 ? guess : Math.max(0, -guess - 2);
        while (piece > 0 && starts[piece].compareTo(time) > 0) {
            piece--;
        }
        while (piece + 1 < starts.length && starts[piece + 1].compareTo(time) <= 0) {
            piece++;
        }
        return piece;
    }

    /** Returns the form just before an instant (side -1) or just after it (side 1). */
    Form beside(Instant instant, int side) {
        int piece = pieceAt(instant.high());
        while (piece > 0 && instant.compareTo(starts[piece]) < (side < 0 ? 1 : 0)) {
            piece--;
        }
        return forms[piece];
    }

    /** Encloses the values throughout an instant's bracket. */
    Range over(Instant instant) {
        int first = pieceAt(instant.low());
        Range range = forms[first].over(instant.range());
        for (int piece = first + 1; piece < forms.length && starts[piece].compareTo(instant.high()) < 0; piece++) {
            range = range.hull(forms[piece].over(Range.of(starts[piece], Rationals.min(end(piece), instant.high()))));
        }
        return range;
    }

    Curve map(UnaryOperator<Form> function) {
        Builder result = new Builder();
        for (int piece = 0; piece < forms.length; piece++) {
            result.add(starts[piece], function.apply(forms[piece]));
        }
        return result.build();
    }

    Curve combine(Curve other, BinaryOperator<Form> function) {
        Builder result = new Builder();
        for (int i = 0, j = 0; i < forms.length; ) {
            result.add(Rationals.max(starts[i], other.starts[j]), function.apply(forms[i], other.forms[j]));
            int order = end(i).compareTo(other.end(j));
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return result.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Curve that
                        && hash == that.hash
                        && Arrays.equals(starts, that.starts)
                        && Arrays.equals(forms, that.forms));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Collects pieces in order of time, from 0. */
    static final class Builder {
        private final List<BigFraction> starts = new ArrayList<>();
        private final List<Form> forms = new ArrayList<>();

        void add(BigFraction start, Form form) {
            if (forms.isEmpty() || !forms.get(forms.size() - 1).equals(form)) {
                starts.add(start);
                forms.add(form);
            }
            if (forms.size() > MAX_PIECES) {
                throw new LimitException("a function is past the limit of " + MAX_PIECES + " pieces");
            }
        }

        Curve build() {
            return new Curve(starts.toArray(new BigFraction[0]), forms.toArray(new Form[0]));
        }
    }
}
