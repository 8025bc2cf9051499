package dev.qpump.protocol.internal.piecewise;

import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.roots.ConstantSigns;
import dev.qpump.protocol.internal.roots.DigitLadder;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Whether a function closes up. It does if it ends as it starts, or if its expression goes on just after t = 1 as it
 * does just after 0: so mod(t, 1) may jump at the end of the period, and a bare t may not.
 */
public final class Periodicity {
    private static final MathContext SHOWN = new MathContext(3);

    private Periodicity() {}

    /** Returns the mismatch and its remedy in words, or null if the function may be periodic. */
    public static @Nullable String fault(PiecewiseForm function) {
        WorkBudget budget = WorkBudget.forReading();
        Instant start = Instant.at(BigFraction.ZERO, budget);
        Instant end = Instant.at(BigFraction.ONE, budget);
        try {
            NormalForm first = limit(function.form(0), start, Instant.AFTER);
            NormalForm mismatch = limit(function.form(function.pieceCount() - 1), end, Instant.BEFORE)
                    .subtract(first);
            if (mayBeZero(mismatch, budget)
                    || (function.mayJump()
                            && mayBeZero(
                                    limit(function.sequel(), end, Instant.AFTER).subtract(first), budget))) {
                return null;
            }
            return "differs at t = 0 and t = 1, by " + size(mismatch) + "; " + remedy(function);
        } catch (Unresolved e) {
            return null;
        }
    }

    private static NormalForm limit(NormalForm form, Instant time, int side) {
        return Calculus.at(Kinks.beside(form, time, side), time.low());
    }

    private static boolean mayBeZero(NormalForm constant, WorkBudget budget) {
        return constant.hasSymbols() || ConstantSigns.of(constant, budget) == 0;
    }

    private static String size(NormalForm mismatch) {
        for (int digits = DigitLadder.FIRST; digits <= DigitLadder.LAST_IN_GENERAL; digits *= DigitLadder.GROWTH) {
            DecimalInterval value = mismatch.over(BigFraction.ZERO, BigFraction.ZERO, digits);
            if (value.sign() != 0
                    && value.low().round(SHOWN).compareTo(value.high().round(SHOWN)) == 0) {
                BigDecimal size = value.low().abs().round(SHOWN).stripTrailingZeros();
                return (size.scale() < 0 && size.scale() > -SHOWN.getPrecision() ? size.setScale(0) : size)
                        .toString()
                        .replace('E', 'e');
            }
        }
        return "too little, or too much, to print";
    }

    private static String remedy(PiecewiseForm function) {
        String restart = "write mod(t, 1) for t to let it jump at the end of the period";
        boolean waveInRadians = function.form(0).atoms().stream()
                .anyMatch(atom -> atom.kind() == Atom.Kind.CIS
                        && atom.moves()
                        && !atom.argument().derivative().moves());
        return waveInRadians
                ? "a period is t from 0 to 1, so a wave needs 2*pi*t, as in cos(2*pi*t); or " + restart
                : restart;
    }
}
