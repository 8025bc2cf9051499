package dev.qpump.protocol.internal.roots;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a form vanishes at the root of another, by Euclid's algorithm on both as polynomials in one wave, power
 * or exponential, with all else in the coefficients.
 *
 * <p>Euclid only suggests a factor g. The proof is that, with powers of the leading coefficient of g as multipliers, g
 * divides both forms, and that neither that coefficient nor the cofactor in the root's own form is zero at the root.
 */
final class CommonFactor {
    private static final int MAX_VARIABLES = 3;

    /** A product of two terms costs about as much as this many evaluations of one. */
    private static final int UNITS_PER_PRODUCT = 20;

    /** The identity multiplier * dividend = quotient * divisor + remainder. */
    private record Division(NormalForm quotient, NormalForm remainder) {}

    /** The degree of a term in the variable. Degrees add when terms multiply. */
    private final Function<FormTerm, BigFraction> degree;

    private final Instant root;
    private long productsLeft;

    private CommonFactor(Function<FormTerm, BigFraction> degree, Instant root, long products) {
        this.degree = degree;
        this.root = root;
        productsLeft = products;
    }

    static boolean provesZero(NormalForm form, Instant root, NormalForm own, long products) {
        return variables(own)
                .map(degree -> new CommonFactor(degree, root, products))
                .filter(search -> search.span(own).signum() > 0)
                .limit(MAX_VARIABLES)
                .anyMatch(search -> search.proves(form, own));
    }

    private static Stream<Function<FormTerm, BigFraction>> variables(NormalForm form) {
        Stream<Atom> moving = form.terms().keySet().stream()
                .flatMap(term -> term.powers().keySet().stream())
                .filter(Atom::moves)
                .distinct()
                .sorted();
        return Stream.concat(Stream.of(FormTerm::frequency), moving.map(CommonFactor::degreeIn));
    }

    private static Function<FormTerm, BigFraction> degreeIn(Atom atom) {
        if (!atom.isExponential()) {
            return term -> BigFraction.of(term.powers().getOrDefault(atom, 0));
        }
        FormTerm marker =
                Collections.min(atom.argument().part(FormTerm::moves).terms().keySet());
        return term -> term.exponent(atom.kind()).coefficient(marker);
    }

    private boolean proves(NormalForm form, NormalForm own) {
        try {
            NormalForm factor = own;
            for (NormalForm dividend = form; ; ) {
                NormalForm remainder = divide(dividend, factor).remainder;
                if (remainder.isZero()) {
                    break;
                }
                if (span(remainder).signum() == 0) {
                    return false;
                }
                dividend = factor;
                factor = monic(remainder);
            }
            Division ofOwn = divide(own, factor);
            return ofOwn.remainder.isZero()
                    && divide(form, factor).remainder.isZero()
                    && isNotZero(leading(factor))
                    && isNotZero(ofOwn.quotient);
        } catch (Unresolved | LimitException e) {
            return false;
        }
    }

    private Division divide(NormalForm dividend, NormalForm divisor) {
        NormalForm lead = leading(divisor);
        NormalForm inverse = unitInverse(lead);
        NormalForm multiplier = inverse == null ? lead : NormalForm.ONE;
        NormalForm quotient = NormalForm.ZERO;
        NormalForm remainder = dividend;
        while (!remainder.isZero() && span(remainder).compareTo(span(divisor)) >= 0) {
            NormalForm step = inverse == null ? leading(remainder) : times(leading(remainder), inverse);
            quotient = times(quotient, multiplier).add(step);
            remainder = times(remainder, multiplier).subtract(times(divisor, step));
        }
        return new Division(quotient, remainder);
    }

    /** Keeps the coefficients from growing, where the leading one can be divided out. */
    private NormalForm monic(NormalForm form) {
        NormalForm inverse = unitInverse(leading(form));
        return inverse == null ? form : times(form, inverse);
    }

    /** Inverts a product of numbers, waves and exponentials, which is nowhere zero. */
    private @Nullable NormalForm unitInverse(NormalForm form) {
        boolean isUnit = form.terms().keySet().stream()
                .flatMap(term -> term.powers().keySet().stream())
                .allMatch(atom -> atom.isExponential() || atom.kind() == Atom.Kind.PI);
        pay(form.weight() * form.weight() * form.terms().size());
        return isUnit ? Elementary.termInverse(form) : null;
    }

    private NormalForm times(NormalForm a, NormalForm b) {
        pay(a.weight() * b.weight());
        return a.multiply(b);
    }

    private void pay(long products) {
        productsLeft -= products;
        if (productsLeft < 0) {
            throw new Unresolved();
        }
        root.budget().spend(products * UNITS_PER_PRODUCT);
    }

    private NormalForm leading(NormalForm form) {
        BigFraction top = Collections.max(degrees(form));
        return form.part(term -> degree.apply(term).equals(top));
    }

    private BigFraction span(NormalForm form) {
        List<BigFraction> degrees = degrees(form);
        return Collections.max(degrees).subtract(Collections.min(degrees));
    }

    private List<BigFraction> degrees(NormalForm form) {
        return form.terms().keySet().stream().map(degree).toList();
    }

    private boolean isNotZero(NormalForm complex) {
        return complex.over(root.range()).sign() != 0
                || complex.multiply(Elementary.I).over(root.range()).sign() != 0
                || isAwayFromZero(complex, root, DigitLadder.FIRST);
    }

    /** Returns whether the given digits show that the real or the imaginary part is not zero at the root. */
    static boolean isAwayFromZero(NormalForm complex, Instant root, int digits) {
        return root.enclose(complex, digits).sign() != 0
                || root.enclose(complex.multiply(Elementary.I), digits).sign() != 0;
    }
}
