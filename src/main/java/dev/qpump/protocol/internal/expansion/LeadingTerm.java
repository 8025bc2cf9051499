package dev.qpump.protocol.internal.expansion;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.roots.Instant;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How a function starts on one side of an instant: at the distance u it is about {@code coefficient * u^order}.
 *
 * @param order a whole number, unless the function has a root of something that vanishes there
 * @param coefficient a form whose value at the instant is the coefficient, which is not zero
 */
public record LeadingTerm(BigFraction order, NormalForm coefficient) {
    /** A form that is zero without being known as such has no leading term, so the search must end somewhere. */
    private static final int MAX_OPAQUE_ORDER = 16;

    /** Any other form has one. This is the order of the highest power that can be typed. */
    private static final int MAX_ORDER = 2 * NormalForm.MAX_POWER;

    /**
     * Expands a form without kinks just before an instant (side -1) or just after it (side 1).
     *
     * @throws Unresolved if a coefficient can be neither told from zero nor shown to be zero, or if none is found
     */
    public static LeadingTerm of(NormalForm form, Instant instant, int side) {
        try {
            return hasCusp(form, instant) ? byComposition(form, instant, side) : byDerivatives(form, instant, side);
        } catch (LimitException e) {
            throw new Unresolved();
        }
    }

    /** Returns whether the form holds a root of something that vanishes at the instant, where derivatives fail. */
    static boolean hasCusp(NormalForm form, Instant instant) {
        return form.hasRoots()
                && form.atoms().stream()
                        .anyMatch(atom -> atom.kind() == Atom.Kind.ROOT && instant.sign(atom.argument()) == 0);
    }

    private static LeadingTerm byDerivatives(NormalForm form, Instant instant, int side) {
        TaylorTerms terms = new TaylorTerms(form, instant, side);
        for (int order = 0; order <= (form.isOpaque() ? MAX_OPAQUE_ORDER : MAX_ORDER); order++) {
            NormalForm coefficient = terms.next();
            if (!coefficient.isZero()) {
                return new LeadingTerm(BigFraction.of(order), coefficient);
            }
        }
        throw new Unresolved();
    }

    private static LeadingTerm byComposition(NormalForm form, Instant instant, int side) {
        for (int depth = 2; depth <= MAX_OPAQUE_ORDER; depth *= 2) {
            Optional<LeadingTerm> found =
                    new CuspExpansion(instant, side, depth).of(form).leadingTerm(instant);
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new Unresolved();
    }
}
