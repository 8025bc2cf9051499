package dev.qpump.protocol.internal.expansion;

import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.roots.Instant;
import org.apache.commons.numbers.fraction.BigFraction;

/** The coefficients of a smooth form in the distance from an instant, one order after another. */
final class TaylorTerms {
    private static final NormalForm TWO_PI = NormalForm.PI.scale(BigFraction.of(2));

    /** Making one term of a form costs about as much as this many evaluations of one. */
    private static final int UNITS_PER_TERM = 100;

    private final Instant instant;
    private final int side;
    private int order;

    /** The derivative, without the powers of 2 pi that would take it out of the forms with decided signs. */
    private NormalForm slope;

    /** What turns that into the coefficient. */
    private NormalForm factor = NormalForm.ONE;

    TaylorTerms(NormalForm form, Instant instant, int side) {
        this.instant = instant;
        this.side = side;
        slope = form;
    }

    /** Draws the work of making so many terms from the instant's budget. */
    static void pay(Instant instant, long terms) {
        instant.budget().spend(terms * UNITS_PER_TERM);
    }

    /** Returns a form with the next coefficient as its value at the instant. It is the zero form if that is zero. */
    NormalForm next() {
        if (order > 0) {
            factor = factor.scale(BigFraction.of(side, order)).multiply(slope.isSumOfWaves() ? TWO_PI : NormalForm.ONE);
            slope = slope.slope();
            pay(instant, slope.size());
        }
        order++;
        if (slope.isZero() || instant.sign(slope) == 0) {
            return NormalForm.ZERO;
        }
        NormalForm time = instant.exactTime();
        return (time == null ? slope : Calculus.at(slope, time)).multiply(factor);
    }
}
