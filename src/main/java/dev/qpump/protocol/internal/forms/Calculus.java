package dev.qpump.protocol.internal.forms;

import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Derivatives of forms, and substitution into them. */
public final class Calculus {
    private static final BigFraction QUARTER = BigFraction.of(1, 4);
    private static final BigFraction TWO = BigFraction.of(2);

    private Calculus() {}

    /** Differentiates the waves alone, and leaves out the factor 2 pi. */
    static NormalForm derivativeOverTwoPi(NormalForm form) {
        FormSum sum = new FormSum();
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            FormTerm term = entry.getKey();
            if (term.frequency().signum() != 0) {
                sum.add(
                        term.withPhase(term.phase().add(QUARTER)),
                        entry.getValue().multiply(term.frequency()));
            }
        }
        return sum.toForm();
    }

    static NormalForm derivative(NormalForm form) {
        FormSum sum = new FormSum().add(derivativeOverTwoPi(form).multiply(NormalForm.PI), TWO);
        Map<Atom, NormalForm> ofAtoms = new HashMap<>();
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            for (Map.Entry<Atom, Integer> factor : entry.getKey().powers().entrySet()) {
                Atom atom = factor.getKey();
                if (atom.moves()) {
                    FormTerm others =
                            entry.getKey().without(atom::equals).multiply(FormTerm.of(atom, factor.getValue() - 1));
                    NormalForm inner = ofAtoms.computeIfAbsent(atom, Calculus::derivative);
                    sum.add(NormalForm.of(others, entry.getValue()).multiply(inner), BigFraction.of(factor.getValue()));
                }
            }
        }
        return sum.toForm();
    }

    private static NormalForm derivative(Atom atom) {
        return atom.kind() == Kind.TIME
                ? NormalForm.ONE
                : byArgument(atom).multiply(atom.argument().derivative());
    }

    /** Returns the derivative of an atom by its argument, away from kinks. */
    public static NormalForm byArgument(Atom atom) {
        NormalForm x = atom.argument();
        return switch (atom.kind()) {
            case TIME, PI, SYMBOL, SIGN, FLOOR -> NormalForm.ZERO;
            case INVERSE -> NormalForm.of(FormTerm.of(atom, 2), BigFraction.ONE.negate());
            case ROOT -> NormalForm.of(FormTerm.of(atom, 1 - atom.degree()), BigFraction.of(1, atom.degree()));
            case EXP -> NormalForm.of(atom);
            case CIS -> NormalForm.of(atom).multiply(Elementary.I);
            case LOG -> Elementary.inverse(x);
            case TANH -> NormalForm.ONE.subtract(NormalForm.of(FormTerm.of(atom, 2), BigFraction.ONE));
            case ATAN -> Elementary.inverse(NormalForm.ONE.add(x.multiply(x)));
            case ERF ->
                Elementary.quotient(
                        Elementary.exp(x.multiply(x).negate()).scale(TWO), Elementary.root(NormalForm.PI, 2));
            case ABS -> Elementary.sign(x);
        };
    }

    /** Multiplies a form by the least powers of its moving roots that leave none of them in a denominator. */
    public static NormalForm withoutDivisionByRoots(NormalForm form) {
        Map<Atom, Integer> powers = new HashMap<>();
        for (FormTerm term : form.terms().keySet()) {
            term.powers().forEach((atom, power) -> {
                if (atom.kind() == Kind.ROOT && atom.moves() && power < 0) {
                    powers.merge(atom, -power, Math::max);
                }
            });
        }
        return form.multiply(NormalForm.of(new FormTerm(powers, BigFraction.ZERO, BigFraction.ZERO), BigFraction.ONE));
    }

    /** Returns the constant that the form is at a time. Throws {@link Unresolved} where it is singular. */
    public static NormalForm at(NormalForm form, BigFraction time) {
        return at(form, NormalForm.of(time));
    }

    /** Returns the form with another in the place of t. Throws {@link Unresolved} where it is singular. */
    public static NormalForm at(NormalForm form, NormalForm time) {
        if (!form.moves()) {
            return form;
        }
        BigFraction fraction = time.rational();
        if (fraction != null && form.isSumOfWaves()) {
            FormSum sum = new FormSum();
            form.terms()
                    .forEach((term, coefficient) -> sum.add(
                            new FormTerm(
                                    term.powers(),
                                    BigFraction.ZERO,
                                    term.phase().add(term.frequency().multiply(fraction))),
                            coefficient));
            return sum.toForm();
        }
        NormalForm angle = fraction != null
                ? NormalForm.ZERO
                : time.multiply(NormalForm.PI).scale(TWO);
        return rewrite(
                form,
                frequency -> fraction != null
                        ? NormalForm.of(FormTerm.wave(BigFraction.ZERO, frequency.multiply(fraction)), BigFraction.ONE)
                        : Elementary.cis(angle.scale(frequency)),
                atom -> atom.kind() == Kind.TIME ? time : withArgument(atom, at(atom.argument(), time)));
    }

    /** Replaces atoms at any depth, from the outside in. The function returns null for one that stays. */
    public static NormalForm replace(NormalForm form, Function<Atom, @Nullable NormalForm> replacement) {
        return replaceOuter(form, atom -> {
            NormalForm value = replacement.apply(atom);
            return value != null ? value : withArgument(atom, replace(atom.argument(), replacement));
        });
    }

    /** Replaces each atom that is not inside another. */
    static NormalForm replaceOuter(NormalForm form, Function<Atom, NormalForm> valueOf) {
        return form.isTrigonometric()
                ? form
                : rewrite(
                        form,
                        frequency -> NormalForm.of(FormTerm.wave(frequency, BigFraction.ZERO), BigFraction.ONE),
                        valueOf);
    }

    private static NormalForm withArgument(Atom atom, NormalForm argument) {
        return argument.equals(atom.argument()) ? NormalForm.of(atom) : Elementary.apply(atom, argument);
    }

    private static NormalForm rewrite(
            NormalForm form, Function<BigFraction, NormalForm> waveOf, Function<Atom, NormalForm> valueOf) {
        Map<Atom, NormalForm> values = new HashMap<>();
        FormSum sum = new FormSum();
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            FormTerm term = entry.getKey();
            NormalForm product = NormalForm.of(FormTerm.wave(BigFraction.ZERO, term.phase()), entry.getValue());
            if (term.frequency().signum() != 0) {
                product = product.multiply(waveOf.apply(term.frequency()));
            }
            for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
                NormalForm value = values.computeIfAbsent(factor.getKey(), valueOf);
                product = product.multiply(Elementary.power(value, factor.getValue()));
            }
            sum.add(product);
        }
        return sum.toForm();
    }
}
