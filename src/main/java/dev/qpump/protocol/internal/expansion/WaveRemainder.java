package dev.qpump.protocol.internal.expansion;

import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.NormalForm;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Long division by a sum of waves. It only subtracts multiples of the divisor, so at each root of that the remainder
 * has the form's value. Where one parameter drives everything, the remainder of any function of it is a constant.
 */
final class WaveRemainder {
    /** A longer division is broken off, which leaves the values as they are. */
    private static final int MAX_STEPS = 200;

    private final NormalForm divisor;
    private final BigFraction topFrequency;

    private WaveRemainder(NormalForm divisor) {
        this.divisor = divisor;
        topFrequency = outermost(divisor, 1);
    }

    /** Returns the remainder, which may be complex elsewhere; or the form itself, if the divisor is of another kind. */
    static NormalForm of(NormalForm form, @Nullable NormalForm divisor) {
        return divisor == null || !divisor.isSumOfWaves() ? form : new WaveRemainder(divisor).of(form);
    }

    private NormalForm of(NormalForm form) {
        NormalForm rest = Calculus.replace(form, this::ifConstant);
        // The frequencies that remain are above minus the top one, and at most the top one.
        for (int step = 0; step < MAX_STEPS && !rest.isZero(); step++) {
            boolean isTooHigh = outermost(rest, 1).compareTo(topFrequency) > 0;
            boolean isTooLow = outermost(rest, -1).add(topFrequency).signum() <= 0;
            Optional<NormalForm> quotient =
                    isTooHigh || isTooLow ? outerQuotient(rest, isTooHigh ? 1 : -1) : Optional.empty();
            if (quotient.isEmpty()) {
                break;
            }
            rest = rest.subtract(quotient.get().multiply(divisor));
        }
        return rest;
    }

    private @Nullable NormalForm ifConstant(Atom atom) {
        NormalForm argument = atom.argument().moves() ? of(atom.argument()) : null;
        return argument == null || argument.moves() ? null : Elementary.apply(atom, argument);
    }

    /** Divides the highest waves (direction 1), or the lowest (direction -1), by those of the divisor. */
    private Optional<NormalForm> outerQuotient(NormalForm form, int direction) {
        return Optional.ofNullable(Elementary.termInverse(outerWaves(divisor, direction)))
                .map(outerWaves(form, direction)::multiply);
    }

    private static NormalForm outerWaves(NormalForm form, int direction) {
        BigFraction frequency = outermost(form, direction);
        return form.part(term -> term.frequency().equals(frequency));
    }

    private static BigFraction outermost(NormalForm form, int direction) {
        return form.terms().keySet().stream()
                .map(FormTerm::frequency)
                .max(Comparator.comparing(frequency -> frequency.multiply(direction)))
                .orElseThrow();
    }
}
