package dev.qpump.protocol;

import dev.qpump.protocol.internal.forms.FormEvaluator;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.WorkBudget;
import dev.qpump.pump.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** A stretch of a {@link TimeFunction} between two rational times, on which one formula holds. */
public final class Piece {
    private final BigFraction start;
    private final BigFraction end;
    private final NormalForm form;
    private final boolean jumpsAtStart;

    private Piece(BigFraction start, BigFraction end, NormalForm form, boolean jumpsAtStart) {
        this.start = start;
        this.end = end;
        this.form = form;
        this.jumpsAtStart = jumpsAtStart;
    }

    static List<Piece> between(PiecewiseForm function) {
        List<Piece> pieces = new ArrayList<>();
        for (int piece = 0; piece < function.pieceCount(); piece++) {
            pieces.add(new Piece(function.start(piece), function.end(piece), function.form(piece), function.mayJump()));
        }
        return pieces;
    }

    /** A piece that rounding leaves no room for is dropped. */
    static List<Piece> between(SmoothForms function, int decimals) {
        List<Piece> pieces = new ArrayList<>();
        BigFraction start = BigFraction.ZERO;
        for (int piece = 0; piece < function.pieceCount(); piece++) {
            BigFraction end = roundedDown(function.start(piece + 1, new WorkBudget()), decimals);
            if (end.compareTo(start) > 0) {
                pieces.add(new Piece(start, end, function.form(piece), function.mayJump()));
                start = end;
            }
        }
        return pieces;
    }

    private static BigFraction roundedDown(Instant cut, int decimals) {
        if (cut.isFraction()) {
            return cut.low();
        }
        try {
            cut.narrow(decimals + 1);
            BigFraction rounded = RationalTimes.roundedDown(cut.high(), decimals);
            return cut.compareTo(rounded) >= 0 ? rounded : rounded.subtract(RationalTimes.tenToTheMinus(decimals));
        } catch (Unresolved e) {
            return RationalTimes.roundedDown(cut.high(), decimals);
        }
    }

    /** Returns the first time. */
    public BigFraction start() {
        return start;
    }

    /** Returns the last time. */
    public BigFraction end() {
        return end;
    }

    /** Returns the formula as a function of t in the given kind of number. */
    public <T> UnaryOperator<T> value(Arithmetic<T> arithmetic) {
        return FormEvaluator.compile(form, arithmetic);
    }

    /** Returns the formula's derivative as a function of t in the given kind of number. */
    public <T> UnaryOperator<T> derivative(Arithmetic<T> arithmetic) {
        return FormEvaluator.compile(form.derivative(), arithmetic);
    }

    /** Returns a least and a greatest value that certainly hold the formula between two times. They may be infinite. */
    public double[] bounds(double from, double to) {
        DoubleInterval range = form.over(DoubleInterval.around(from, to));
        return new double[] {range.low(), range.high()};
    }

    /** Returns whether the formula depends on t. */
    public boolean moves() {
        return form.moves();
    }

    /** Returns false if the function is surely continuous at the start of this piece, round the period. */
    public boolean jumpsAtStart() {
        return jumpsAtStart;
    }

    /** Returns whether the formula is free of abs, min, max, sign, floor and mod. */
    public boolean isSmooth() {
        return !form.hasKinks();
    }

    /** Returns intervals, as narrow as the given decimals if possible, round the formula's kinks, cusps and jumps. */
    public List<Moment> kinks(int digits) {
        List<Instant> kinks = SmoothForms.kinks(form, start, end);
        return kinks.stream()
                .map(kink -> narrowed(kink.copy(new WorkBudget()), digits))
                .toList();
    }

    private static Moment narrowed(Instant instant, int digits) {
        try {
            instant.narrow(digits + 1);
            return instant.moment(digits + 1);
        } catch (Unresolved e) {
            return new Moment(instant.low(), instant.high());
        }
    }
}
