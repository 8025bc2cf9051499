package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The operations on curves that are not defined everywhere or not smooth. Each checks its whole period. */
final class Operations {
    private Operations() {}

    static Curve divide(Curve a, Curve b) {
        requireNoRoot(b, "it divides by zero");
        return a.combine(b.map(Elementary::inverse), Form::multiply);
    }

    static Curve log(Curve x) {
        requireNoRoot(x, "it takes the logarithm of zero");
        requireNotNegative(x, "it takes the logarithm of a negative number");
        return x.map(Elementary::log);
    }

    static Curve power(Curve base, Curve exponent) {
        Form constant = exponent.constant();
        BigFraction power = constant == null ? null : constant.rational();
        if (power != null && power.abs().compareTo(BigFraction.of(Form.MAX_POWER)) > 0) {
            throw new LimitException("a power is past the limit of " + Form.MAX_POWER);
        }
        if (power == null
                || power.getDenominator().bitLength() > 10
                || power.getNumerator().bitLength() > 10) {
            requireNoRoot(base, "it raises zero to a power that is not a simple fraction");
            requireNotNegative(base, "it raises a negative number to a power that is not whole");
            return exponent.combine(base.map(Elementary::log), Form::multiply).map(Elementary::exp);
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

    /** A piece whose roots are all fractions is cut at them, which leaves no kink inside a form. */
    static Curve abs(Curve x) {
        Curve.Builder result = new Curve.Builder();
        for (int piece = 0; piece < x.pieceCount(); piece++) {
            Form form = x.form(piece);
            BigFraction start = x.start(piece);
            List<Instant> roots = form.hasSymbols() ? null : Roots.of(form, start, x.end(piece));
            if (roots == null || !roots.stream().allMatch(Instant::isFraction)) {
                result.add(start, Elementary.abs(form));
                continue;
            }
            for (int k = 0; k <= roots.size(); k++) {
                BigFraction end = k < roots.size() ? roots.get(k).low() : x.end(piece);
                if (!start.equals(end)) {
                    result.add(start, absWithoutRoot(form, Rationals.inside(start, end)));
                }
                start = end;
            }
        }
        return result.build();
    }

    private static Form absWithoutRoot(Form form, BigFraction sample) {
        try {
            return Instant.at(sample).sign(form) < 0 ? form.negate() : form;
        } catch (Unresolved e) {
            return Elementary.abs(form);
        }
    }

    /** Returns the maximum for side 1 and the minimum for side -1. */
    static Curve extreme(Curve a, Curve b, int side) {
        Curve distance = abs(a.combine(b, Form::subtract));
        return a.combine(b, Form::add)
                .combine(
                        distance,
                        (sum, gap) -> sum.add(gap.scale(BigFraction.of(side))).scale(BigFraction.of(1, 2)));
    }

    private static void requireNoRoot(Curve x, String cause) {
        for (int piece = 0; piece < x.pieceCount(); piece++) {
            Form form = x.form(piece);
            if (form.isZero()) {
                throw undefined(x, cause, Instant.at(x.start(piece)));
            }
            List<Instant> roots = form.hasSymbols() ? List.of() : Roots.of(form, x.start(piece), x.end(piece));
            if (!roots.isEmpty()) {
                throw undefined(x, cause + (roots.get(0).isBlur() ? ", or too nearly so to tell," : ""), roots.get(0));
            }
        }
    }

    private static void requireNotNegative(Curve x, String cause) {
        for (int piece = 0; piece < x.pieceCount(); piece++) {
            Form form = x.form(piece);
            if (!form.hasSymbols()) {
                List<Instant> roots = Roots.of(form, x.start(piece), x.end(piece));
                for (BigFraction sample : Timeline.between(roots, x.start(piece), x.end(piece))) {
                    if (isNegative(form, Instant.at(sample))) {
                        throw undefined(x, cause, Instant.at(sample));
                    }
                }
            }
        }
    }

    private static boolean isNegative(Form form, Instant instant) {
        try {
            return instant.sign(form) < 0;
        } catch (Unresolved e) {
            return false;
        }
    }

    private static BadInputException undefined(Curve x, String cause, Instant instant) {
        if (x.constant() != null) {
            return new BadInputException("not defined: " + cause);
        }
        String when = instant.isFraction()
                ? " at t = " + Fractions.format(instant.low())
                : " near t = " + (float) instant.range().middle();
        return new BadInputException("not defined throughout the period: " + cause + when);
    }
}
