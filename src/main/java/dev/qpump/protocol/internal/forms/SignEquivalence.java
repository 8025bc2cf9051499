package dev.qpump.protocol.internal.forms;

import dev.qpump.LimitException;
import dev.qpump.exact.internal.gcd.CommonUnit;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Peels rising functions off a comparison: tanh(x) - tanh(y) has the sign of x - y, and exp(x) - 2 that of x - log 2.
 * This takes the saturation out of most ties, and often leaves one that algebra decides.
 */
final class SignEquivalence {
    /** Bounds the layers that are peeled; a rule can undo another on constants. */
    private static final int MAX_LAYERS = 12;

    /** A rule is not applied if it would multiply out to more terms than this. */
    static final int MAX_TERMS = 2000;

    /** Each denominator that is cleared doubles the terms. */
    private static final int MAX_DENOMINATORS = 4;

    /** The form as a polynomial in its functions that move; in all its functions if none does. */
    private final Map<FormTerm, NormalForm> coefficients;

    private final NormalForm form;
    private final NormalForm rest;

    private SignEquivalence(NormalForm form) {
        this.form = form;
        coefficients = form.asPolynomialIn(atom -> isFunction(atom) && (atom.moves() || !form.moves()));
        rest = Objects.requireNonNullElse(coefficients.remove(FormTerm.ONE), NormalForm.ZERO);
    }

    private static boolean isFunction(Atom atom) {
        return switch (atom.kind()) {
            case INVERSE, ROOT, EXP, LOG, TANH, ATAN, ERF -> true;
            default -> false;
        };
    }

    static NormalForm simplest(NormalForm form) {
        NormalForm simplest = form;
        try {
            for (int layer = 0; layer < MAX_LAYERS && simplest.size() <= MAX_TERMS; layer++) {
                NormalForm peeled = new SignEquivalence(simplest).peeled();
                if (peeled == null) {
                    break;
                }
                simplest = peeled;
            }
            return simplest;
        } catch (LimitException | Unresolved e) {
            return simplest;
        }
    }

    private @Nullable NormalForm peeled() {
        if (coefficients.isEmpty()) {
            return null;
        }
        if (coefficients.size() == 1 && rest.isZero()) {
            return ofProduct(
                    coefficients.keySet().iterator().next(),
                    coefficients.values().iterator().next());
        }
        NormalForm ofTwo = ofTwoTerms();
        if (ofTwo != null) {
            return ofTwo;
        }
        boolean restIsSimple = form.moves() ? !rest.moves() : rest.isZero();
        NormalForm ofLogs = restIsSimple ? ofLogarithms(coefficients, rest) : null;
        return ofLogs != null ? ofLogs : withoutPositiveDenominators();
    }

    /** A negative power is left alone: it can be infinite where its argument is zero. */
    private static @Nullable NormalForm ofProduct(FormTerm product, NormalForm coefficient) {
        NormalForm result = coefficient;
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            NormalForm x = factor.getKey().argument();
            NormalForm sameSign = switch (factor.getKey().kind()) {
                case EXP -> NormalForm.ONE;
                case LOG -> x.subtract(NormalForm.ONE);
                default -> x;
            };
            boolean isSquare = factor.getValue() % 2 == 0 && factor.getKey().kind() != Kind.ROOT;
            int power = isSquare ? 2 : 1;
            if (factor.getValue() < 0 || result.size() * Math.pow((double) sameSign.size(), power) > MAX_TERMS) {
                return null;
            }
            result = result.multiply(Elementary.power(sameSign, power));
        }
        return result;
    }

    /** Handles a f(x) + b f(y), and a f(x) + b. */
    private @Nullable NormalForm ofTwoTerms() {
        if (coefficients.size() != (rest.isZero() ? 2 : 1)) {
            return null;
        }
        List<FormTerm> products = List.copyOf(coefficients.keySet());
        List<NormalForm> factors = List.copyOf(coefficients.values());
        Atom first = products.get(0).soleAtom();
        if (first == null) {
            return null;
        }
        if (!rest.isZero()) {
            return againstConstant(first, factors.get(0), rest);
        }
        Atom second = products.get(1).soleAtom();
        if (second == null || second.kind() != first.kind() || second.degree() != first.degree()) {
            return null;
        }
        NormalForm a = factors.get(0);
        NormalForm b = factors.get(1);
        if (!first.isSigmoid()) {
            return ofPositiveFunction(first, a, second.argument(), b);
        }
        BigFraction ratio = b.ratioTo(a);
        return ratio != null && ratio.abs().equals(BigFraction.ONE)
                ? a.multiply(first.argument().add(second.argument().scale(ratio)))
                : null;
    }

    private @Nullable NormalForm againstConstant(Atom atom, NormalForm a, NormalForm b) {
        if (atom.kind() != Kind.TANH) {
            boolean gainsNothing = atom.kind() == Kind.EXP && !form.moves();
            NormalForm whereOne = atom.kind() == Kind.EXP ? NormalForm.ZERO : NormalForm.ONE;
            return gainsNothing ? null : ofPositiveFunction(atom, a, whereOne, b);
        }
        BigFraction ratio = b.ratioTo(a);
        if (ratio == null) {
            return null;
        }
        if (ratio.abs().compareTo(BigFraction.ONE) >= 0) {
            // The size of tanh is below 1, so the constant outweighs it.
            return b;
        }
        BigFraction odds = ratio.add(1).divide(BigFraction.ONE.subtract(ratio));
        NormalForm artanh = Elementary.log(NormalForm.of(odds)).scale(BigFraction.of(1, 2));
        return a.multiply(atom.argument().add(artanh));
    }

    /** Handles a f(x) + b f(y) for an exponential or a root, with constants a and b of opposite signs. */
    private static @Nullable NormalForm ofPositiveFunction(Atom atom, NormalForm a, NormalForm y, NormalForm b) {
        int sign = Elementary.evidentSign(a);
        if (sign * Elementary.evidentSign(b) >= 0) {
            return null;
        }
        NormalForm x = atom.argument();
        NormalForm sizeOfA = Elementary.abs(a);
        NormalForm sizeOfB = Elementary.abs(b);
        if (atom.kind() == Kind.EXP) {
            return x.add(Elementary.log(sizeOfA))
                    .subtract(y.add(Elementary.log(sizeOfB)))
                    .scale(BigFraction.of(sign));
        }
        if (atom.kind() != Kind.ROOT || Math.pow((double) Math.max(a.size(), b.size()), atom.degree()) > MAX_TERMS) {
            return null;
        }
        return x.multiply(Elementary.power(sizeOfA, atom.degree()))
                .subtract(y.multiply(Elementary.power(sizeOfB, atom.degree())))
                .scale(BigFraction.of(sign));
    }

    /**
     * Exponentiates rest + c (n1 log x1 + n2 log x2 + ...), for one term c and small whole n. Returns null for any
     * other polynomial.
     */
    static @Nullable NormalForm ofLogarithms(Map<FormTerm, NormalForm> logs, NormalForm rest) {
        NormalForm unit = commonUnit(logs.values());
        if (unit == null) {
            return null;
        }
        Map.Entry<FormTerm, BigFraction> term =
                unit.terms().entrySet().iterator().next();
        NormalForm above = Elementary.exp(rest.multiply(
                NormalForm.of(term.getKey().reciprocal(), term.getValue().reciprocal())));
        NormalForm below = NormalForm.ONE;
        for (Map.Entry<FormTerm, NormalForm> entry : logs.entrySet()) {
            Atom log = entry.getKey().soleAtom();
            double power =
                    Objects.requireNonNull(entry.getValue().ratioTo(unit)).doubleValue();
            NormalForm side = power > 0 ? above : below;
            if (log == null || log.kind() != Kind.LOG || !isSmallProduct(side, log.argument(), Math.abs(power))) {
                return null;
            }
            NormalForm product = side.multiply(Elementary.power(log.argument(), (int) Math.abs(power)));
            above = power > 0 ? product : above;
            below = power > 0 ? below : product;
        }
        return above.subtract(below).multiply(unit);
    }

    private static boolean isSmallProduct(NormalForm first, NormalForm base, double power) {
        return power <= NormalForm.MAX_POWER
                && first.terms().size() * Math.pow(base.terms().size(), power) <= MAX_TERMS;
    }

    /** Returns the greatest constant term of which all the forms are whole multiples, if there is one. */
    private static @Nullable NormalForm commonUnit(Collection<NormalForm> forms) {
        NormalForm first = forms.iterator().next();
        List<BigFraction> ratios = new ArrayList<>();
        for (NormalForm form : forms) {
            BigFraction ratio = form.ratioTo(first);
            if (ratio == null) {
                return null;
            }
            ratios.add(ratio);
        }
        return first.terms().size() == 1 && Elementary.evidentSign(first) != 0
                ? first.scale(CommonUnit.of(ratios))
                : null;
    }

    /** Clears a denominator such as the 1 + exp(x) of a logistic function. */
    private @Nullable NormalForm withoutPositiveDenominators() {
        List<Atom> denominators = coefficients.keySet().stream()
                .flatMap(product -> product.powers().keySet().stream())
                .filter(atom -> atom.kind() == Kind.INVERSE && isSumOfExponentials(atom.argument()))
                .distinct()
                .toList();
        return denominators.isEmpty() || denominators.size() > MAX_DENOMINATORS
                ? null
                : cleared(form, denominators.get(0));
    }

    private static boolean isSumOfExponentials(NormalForm x) {
        return x.terms().entrySet().stream()
                .allMatch(entry -> entry.getValue().signum() > 0
                        && entry.getKey()
                                .without(atom -> atom.kind() == Kind.EXP)
                                .equals(FormTerm.ONE));
    }

    /** Multiplies a form by the least power of a denominator that removes it, unless that makes it too large. */
    static @Nullable NormalForm cleared(NormalForm form, Atom inverse) {
        Map<FormTerm, NormalForm> byPower = form.asPolynomialIn(inverse::equals);
        int top = byPower.keySet().stream()
                .mapToInt(term -> term.powers().getOrDefault(inverse, 0))
                .max()
                .orElse(0);
        if (!isSmallProduct(form, inverse.argument(), top)) {
            return null;
        }
        FormSum sum = new FormSum();
        byPower.forEach((term, coefficient) -> sum.add(coefficient.multiply(
                Elementary.power(inverse.argument(), top - term.powers().getOrDefault(inverse, 0)))));
        return sum.toForm();
    }
}
