package dev.qpump.protocol.internal.roots;

import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sign of a form that does not move. */
public final class ConstantSigns {
    private ConstantSigns() {}

    /** Returns the sign, or throws {@link Unresolved}. */
    public static int of(NormalForm constant, WorkBudget budget) {
        int sign = roughly(constant);
        if (sign != 0 || constant.isZero()) {
            return sign;
        }
        NormalForm simple = constant.signEquivalent();
        sign = roughly(simple);
        if (sign != 0 || simple.isZero() || Identities.provesZero(constant)) {
            return sign;
        }
        int last = simple.isOpaque() ? DigitLadder.LAST_IN_GENERAL : DigitLadder.LAST;
        for (int digits = DigitLadder.FIRST; ; digits = DigitLadder.next(digits, last)) {
            sign = budget.enclose(simple, BigFraction.ZERO, BigFraction.ZERO, digits)
                    .sign();
            if (sign != 0) {
                return sign;
            }
        }
    }

    private static int roughly(NormalForm constant) {
        BigFraction rational = constant.rational();
        return rational != null ? rational.signum() : constant.signOver(DoubleInterval.at(0));
    }
}
