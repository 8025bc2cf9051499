package dev.qpump.protocol.internal.roots;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A formula for the one root that a form has in an interval: that of a straight line, or a fraction of the period
 * shifted by phases in radians, such as 1/2 - 0.3/(2 pi). A guess counts only once substitution has proved it.
 */
final class ClosedForm {
    /** Pairs of this many waves are tried as the ones whose phases set the root. */
    private static final int MAX_WAVES = 4;

    private final NormalForm form;
    private final BigFraction from;
    private final BigFraction to;
    private boolean sought;
    private @Nullable NormalForm time;

    ClosedForm(NormalForm form, BigFraction from, BigFraction to) {
        this.form = form;
        this.from = from;
        this.to = to;
    }

    /** Returns the formula, if there is one to be found from a narrow enclosure of the root. */
    synchronized @Nullable NormalForm within(DoubleInterval enclosure) {
        if (!sought) {
            sought = true;
            time = seek(enclosure);
        }
        return time;
    }

    private @Nullable NormalForm seek(DoubleInterval enclosure) {
        if (form.isTrigonometric()) {
            return null;
        }
        if (!form.derivative().moves()) {
            return Elementary.quotient(Calculus.at(form, BigFraction.ZERO), form.derivative())
                    .negate();
        }
        for (NormalForm shift : shifts()) {
            DoubleInterval shifted = DoubleInterval.ARITHMETIC.add(enclosure, shift.over(enclosure));
            BigFraction fraction = fractionIn(shifted);
            NormalForm guess = fraction == null ? null : NormalForm.of(fraction).subtract(shift);
            if (guess != null && isInside(guess.over(enclosure)) && vanishes(form, guess)) {
                return guess;
            }
        }
        return null;
    }

    /** Two waves exp(i (2 pi f t + a)) balance about the time -(a1 + a2) / (2 pi (f1 + f2)). */
    private Set<NormalForm> shifts() {
        List<FormTerm> waves = Stream.concat(
                        Stream.of(form), form.atoms().stream().map(Atom::argument))
                .flatMap(part -> part.terms().keySet().stream())
                .filter(term -> term.frequency().signum() > 0
                        && !term.exponent(Atom.Kind.CIS).moves())
                .sorted(Comparator.reverseOrder())
                .limit(MAX_WAVES)
                .toList();
        Set<NormalForm> shifts = new LinkedHashSet<>();
        for (FormTerm first : waves) {
            for (FormTerm second : waves) {
                NormalForm angle = first.exponent(Atom.Kind.CIS).add(second.exponent(Atom.Kind.CIS));
                shifts.add(Elementary.quotient(
                        angle,
                        NormalForm.PI.scale(
                                first.frequency().add(second.frequency()).multiply(2))));
            }
        }
        shifts.remove(NormalForm.ZERO);
        return shifts;
    }

    private static @Nullable BigFraction fractionIn(DoubleInterval values) {
        if (!(values.high() - values.low() < 1)) {
            return null;
        }
        return RationalTimes.conspicuous(BigFraction.from(values.low()), BigFraction.from(values.high()));
    }

    private boolean isInside(DoubleInterval guess) {
        return BigFraction.from(guess.low()).compareTo(from) > 0
                && BigFraction.from(guess.high()).compareTo(to) < 0;
    }

    /** Returns whether the form is provably zero at a time. */
    static boolean vanishes(NormalForm form, NormalForm time) {
        try {
            NormalForm value = Calculus.at(form, time);
            return value.isZero()
                    || (value.isOpaque() && value.signOver(DoubleInterval.at(0)) == 0 && Identities.provesZero(value));
        } catch (Unresolved | LimitException e) {
            return false;
        }
    }
}
