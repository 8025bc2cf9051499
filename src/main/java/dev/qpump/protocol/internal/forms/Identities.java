package dev.qpump.protocol.internal.forms;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a form is zero by laws that the normal form does not apply, because they would make it larger: common
 * denominators, sums of logarithms as products, and tanh as a quotient of exponentials.
 */
public final class Identities {
    private static final int MAX_ROUNDS = 12;

    private Identities() {}

    /** Returns true only if the form is zero wherever it is defined. */
    public static boolean provesZero(NormalForm form) {
        try {
            NormalForm rest = form;
            for (int round = 0; round < MAX_ROUNDS && rest != null && rest.isOpaque(); round++) {
                if (rest.size() > SignEquivalence.MAX_TERMS) {
                    return false;
                }
                if (rest.signEquivalent().isZero()) {
                    return true;
                }
                rest = withSameZeros(rest);
            }
            return rest != null && rest.signEquivalent().isZero();
        } catch (LimitException | Unresolved e) {
            return false;
        }
    }

    /** Takes one step towards a polynomial, or returns null if there is none to take. */
    private static @Nullable NormalForm withSameZeros(NormalForm form) {
        for (FormTerm term : form.terms().keySet()) {
            for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
                Atom atom = factor.getKey();
                if (factor.getValue() < 0) {
                    return form.multiply(NormalForm.of(FormTerm.of(atom, -factor.getValue()), BigFraction.ONE));
                }
                if (atom.kind() == Kind.INVERSE) {
                    return SignEquivalence.cleared(form, atom);
                }
                if (atom.kind() == Kind.ROOT && factor.getValue() > atom.degree()) {
                    return withLowPowers(form, atom);
                }
            }
        }
        NormalForm exponential = Calculus.replaceOuter(
                form, atom -> atom.kind() == Kind.TANH ? byExponentials(atom) : NormalForm.of(atom));
        return exponential.equals(form) ? exponentiated(form) : exponential;
    }

    /** Writes x^(3/2) as x sqrt(x). */
    private static NormalForm withLowPowers(NormalForm form, Atom root) {
        FormSum sum = new FormSum();
        form.asPolynomialIn(root::equals).forEach((term, coefficient) -> {
            int power = term.powers().getOrDefault(root, 0);
            NormalForm low = NormalForm.of(FormTerm.of(root, power % root.degree()), BigFraction.ONE);
            sum.add(coefficient.multiply(low).multiply(Elementary.power(root.argument(), power / root.degree())));
        });
        return sum.toForm();
    }

    private static NormalForm byExponentials(Atom tanh) {
        NormalForm square = Elementary.exp(tanh.argument().scale(BigFraction.of(2)));
        return NormalForm.ONE.subtract(
                Elementary.inverse(square.add(NormalForm.ONE)).scale(BigFraction.of(2)));
    }

    /** Logarithms of numbers count as coefficients where others are present. */
    private static @Nullable NormalForm exponentiated(NormalForm form) {
        Map<FormTerm, NormalForm> logs = form.asPolynomialIn(
                atom -> atom.kind() == Kind.LOG && atom.argument().rational() == null);
        NormalForm rest = Objects.requireNonNullElse(logs.remove(FormTerm.ONE), NormalForm.ZERO);
        return logs.isEmpty() ? null : SignEquivalence.ofLogarithms(logs, rest);
    }
}
