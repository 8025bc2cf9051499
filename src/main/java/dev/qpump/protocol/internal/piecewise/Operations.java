package dev.qpump.protocol.internal.piecewise;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.piecewise.Kinks.Branch;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RootIsolation;
import dev.qpump.protocol.internal.roots.Timeline;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The operations on functions that are not defined everywhere or not smooth. Each checks its whole period. */
final class Operations {
    /** A fraction with a longer numerator or denominator makes a power an exponential. */
    private static final int SIMPLE_POWER_BITS = 10;

    private static final BigFraction HALF = BigFraction.of(1, 2);

    private final WorkBudget budget = WorkBudget.forReading();

    PiecewiseForm divide(PiecewiseForm a, PiecewiseForm b) {
        requireNoRoot(b, "it divides by zero");
        return a.combine(b, Elementary::quotient);
    }

    PiecewiseForm log(PiecewiseForm x) {
        requireNoRoot(x, "it takes the logarithm of zero");
        requireNotNegative(x, "it takes the logarithm of a negative number");
        return x.map(Elementary::log);
    }

    PiecewiseForm power(PiecewiseForm base, PiecewiseForm exponent) {
        NormalForm constant = exponent.constant();
        BigFraction power = constant == null ? null : constant.rational();
        if (power != null && power.abs().compareTo(BigFraction.of(NormalForm.MAX_POWER)) > 0) {
            throw new LimitException("a power is past the limit of " + NormalForm.MAX_POWER);
        }
        if (power == null
                || power.getDenominator().bitLength() > SIMPLE_POWER_BITS
                || power.getNumerator().bitLength() > SIMPLE_POWER_BITS) {
            requireNoRoot(base, "it raises zero to a power that is not a simple fraction");
            requireNotNegative(base, "it raises a negative number to a power that is not whole");
            return exponent.combine(base.map(Elementary::log), NormalForm::multiply)
                    .map(Elementary::exp);
        }
        int degree = Fractions.denominator(power).intValue();
        if (degree > 1) {
            requireNotNegative(base, "it takes a root of a negative number");
        }
        if (power.signum() < 0) {
            requireNoRoot(base, "it divides by zero");
        }
        return base.map(form -> Elementary.power(
                Elementary.root(form, degree), Fractions.numerator(power).intValue()));
    }

    PiecewiseForm abs(PiecewiseForm x) {
        return cutAtFractions(x.map(Elementary::abs), x.mayJump());
    }

    PiecewiseForm sign(PiecewiseForm x) {
        return cutAtFractions(x.map(Elementary::sign), true);
    }

    PiecewiseForm floor(PiecewiseForm x) {
        return cutAtFractions(x.map(Elementary::floor), true);
    }

    PiecewiseForm mod(PiecewiseForm x, PiecewiseForm y) {
        return x.combine(y.combine(floor(divide(x, y)), NormalForm::multiply), NormalForm::subtract);
    }

    /** Returns the maximum for side 1 and the minimum for side -1. */
    PiecewiseForm extreme(PiecewiseForm a, PiecewiseForm b, int side) {
        return a.combine(b, NormalForm::add)
                .combine(
                        abs(a.combine(b, NormalForm::subtract)),
                        (sum, gap) -> sum.add(gap.scale(BigFraction.of(side))).scale(HALF));
    }

    /** A piece whose kinks are all at fractions is cut at them, which leaves no kink inside a form. */
    private PiecewiseForm cutAtFractions(PiecewiseForm x, boolean mayJump) {
        PiecewiseForm.Builder result = new PiecewiseForm.Builder(mayJump);
        for (int piece = 0; piece < x.pieceCount(); piece++) {
            List<Branch> branches =
                    Kinks.branches(x.form(piece), Instant.at(x.start(piece), budget), Instant.at(x.end(piece), budget));
            if (branches.stream().allMatch(branch -> branch.start().isFraction())) {
                branches.forEach(branch -> result.add(branch.start().low(), branch.form()));
            } else {
                result.add(x.start(piece), x.form(piece));
            }
        }
        return result.build(x.sequel());
    }

    private void requireNoRoot(PiecewiseForm function, String cause) {
        NormalForm constant = function.constant();
        if (constant != null && constant.rational() != null && !constant.isZero()) {
            return;
        }
        SmoothForms x = SmoothForms.of(function, budget);
        for (int piece = 0; piece < x.pieceCount(); piece++) {
            NormalForm form = x.form(piece);
            Instant start = x.start(piece, budget);
            Instant end = x.start(piece + 1, budget);
            if (Identities.provesZero(form)) {
                throw undefined(function, cause, start);
            }
            for (Instant root :
                    form.hasSymbols() ? List.<Instant>of() : RootIsolation.of(form, start.low(), end.high(), budget)) {
                if (mayLieBetween(root, start, end)) {
                    throw undefined(function, cause + (root.isBlur() ? ", or too nearly so to tell," : ""), root);
                }
            }
        }
    }

    private static boolean mayLieBetween(Instant root, Instant start, Instant end) {
        try {
            return root.compareWith(start) >= 0 && root.compareWith(end) <= 0;
        } catch (Unresolved e) {
            return true;
        }
    }

    private void requireNotNegative(PiecewiseForm function, String cause) {
        SmoothForms x = SmoothForms.of(function, budget);
        for (int piece = 0; piece < x.pieceCount(); piece++) {
            NormalForm form = x.form(piece);
            BigFraction start = x.start(piece, budget).high();
            BigFraction end = x.start(piece + 1, budget).low();
            if (!form.hasSymbols()) {
                for (BigFraction sample : Timeline.between(RootIsolation.of(form, start, end, budget), start, end)) {
                    if (isNegative(form, Instant.at(sample, budget))) {
                        throw undefined(function, cause, Instant.at(sample, budget));
                    }
                }
            }
        }
    }

    private static boolean isNegative(NormalForm form, Instant instant) {
        try {
            return instant.sign(form) < 0;
        } catch (Unresolved e) {
            return false;
        }
    }

    private static BadInputException undefined(PiecewiseForm x, String cause, Instant instant) {
        if (x.constant() != null) {
            return new BadInputException("not defined: " + cause);
        }
        String when = instant.isFraction()
                ? " at t = " + Fractions.format(instant.low())
                : " near t = " + (float) instant.range().middle();
        return new BadInputException("not defined throughout the period: " + cause + when);
    }
}
