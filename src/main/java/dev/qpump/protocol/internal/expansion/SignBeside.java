package dev.qpump.protocol.internal.expansion;

import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.roots.Differentiation;
import dev.qpump.protocol.internal.roots.Instant;

/**
 * The sign of a form just {@link Instant#BEFORE} or {@link Instant#AFTER} an instant: that of its first derivative that
 * is not zero there or, at a cusp, of its {@link LeadingTerm}. Both methods throw {@link Unresolved} if it stays open.
 */
public final class SignBeside {
    private SignBeside() {}

    public static int of(NormalForm form, Instant instant, int side) {
        int sign = instant.sign(form);
        return sign != 0 ? sign : ofVanishing(form, instant, side);
    }

    /** Takes a form that is known to be zero at the instant. */
    public static int ofVanishing(NormalForm form, Instant instant, int side) {
        NormalForm derivative = form.signEquivalent();
        if (derivative.hasRoots() && LeadingTerm.hasCusp(derivative, instant)) {
            return instant.sign(LeadingTerm.of(derivative, instant, side).coefficient());
        }
        for (int order = 1; derivative.moves(); order++) {
            if (order > Differentiation.MAX_ORDER && !derivative.isSumOfWaves()) {
                throw new Unresolved();
            }
            // A plain crossing has returned by now, and pays neither for a proof nor for its one derivative.
            if (order == 2 && Identities.provesZero(form)) {
                return 0;
            }
            instant.budget().spend(order == 1 ? 0 : derivative.size() * Differentiation.UNITS_PER_TERM);
            derivative = Differentiation.slopeOf(derivative);
            int sign = instant.sign(derivative);
            if (sign != 0) {
                return order % 2 == 0 ? sign : sign * side;
            }
        }
        return 0;
    }
}
