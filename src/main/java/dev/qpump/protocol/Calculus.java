package dev.qpump.protocol;

import dev.qpump.protocol.Atom.Kind;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Derivatives of forms, and substitution into them. */
final class Calculus {
    private static final BigFraction QUARTER = BigFraction.of(1, 4);

    private Calculus() {}

    /** Differentiates the waves alone, and leaves out the factor 2 pi. */
    static Form derivativeOverTwoPi(Form form) {
        Form.Sum sum = new Form.Sum();
        for (Map.Entry<Term, BigFraction> entry : form.terms().entrySet()) {
            Term term = entry.getKey();
            if (term.frequency().signum() != 0) {
                sum.add(
                        term.withPhase(term.phase().add(QUARTER)),
                        entry.getValue().multiply(term.frequency()));
            }
        }
        return sum.toForm();
    }

    static Form derivative(Form form) {
        Form.Sum sum = new Form.Sum().add(derivativeOverTwoPi(form).multiply(Form.PI), BigFraction.of(2));
        for (Map.Entry<Term, BigFraction> entry : form.terms().entrySet()) {
            for (Map.Entry<Atom, Integer> factor : entry.getKey().powers().entrySet()) {
                Atom atom = factor.getKey();
                if (atom.kind() == Kind.TIME || atom.argument().moves()) {
                    Form others = Form.of(entry.getKey().multiply(Term.of(atom, -1)), entry.getValue());
                    sum.add(others.multiply(derivative(atom)), BigFraction.of(factor.getValue()));
                }
            }
        }
        return sum.toForm();
    }

    private static Form derivative(Atom atom) {
        Form x = atom.argument();
        Form outer = switch (atom.kind()) {
            case TIME, PI, SYMBOL -> Form.ONE;
            case INVERSE -> Form.of(Term.of(atom, 2), BigFraction.ONE.negate());
            case ROOT -> Form.of(Term.of(atom, 1 - atom.degree()), BigFraction.of(1, atom.degree()));
            case EXP -> Form.of(atom);
            case LOG -> Elementary.inverse(x);
            case SIN -> Elementary.cos(x);
            case COS -> Elementary.sin(x).negate();
            case TANH -> Form.ONE.subtract(Form.of(Term.of(atom, 2), BigFraction.ONE));
            case ABS -> Form.of(Atom.of(Kind.SIGN, x));
            case SIGN, IMPULSE -> Form.of(Atom.of(Kind.IMPULSE, x));
        };
        return atom.kind() == Kind.TIME ? outer : outer.multiply(x.derivative());
    }

    /** Returns the constant that the form is at a time. Throws {@link Unresolved} where it is singular. */
    static Form at(Form form, BigFraction time) {
        if (!form.moves()) {
            return form;
        }
        return rewrite(
                form,
                term -> Term.wave(
                        BigFraction.ZERO, term.phase().add(term.frequency().multiply(time))),
                atom -> atom.kind() == Kind.TIME ? Form.of(time) : Elementary.apply(atom, at(atom.argument(), time)));
    }

    /** Replaces each absolute value by its argument times that argument's sign, where the sign is not null. */
    static Form withoutKinks(Form form, Function<Form, @Nullable Integer> signOf) {
        if (!form.hasKinks()) {
            return form;
        }
        return rewrite(form, term -> Term.wave(term.frequency(), term.phase()), atom -> {
            Form x = withoutKinks(atom.argument(), signOf);
            Integer sign = atom.isKink() ? signOf.apply(x) : null;
            if (sign == null || (sign == 0 && atom.kind() != Kind.ABS)) {
                return Elementary.apply(atom, x);
            }
            Form unsigned = atom.kind() == Kind.ABS ? x : atom.kind() == Kind.SIGN ? Form.ONE : Form.ZERO;
            return unsigned.scale(BigFraction.of(sign));
        });
    }

    private static Form rewrite(Form form, UnaryOperator<Term> waveOf, Function<Atom, Form> valueOf) {
        Form.Sum sum = new Form.Sum();
        for (Map.Entry<Term, BigFraction> entry : form.terms().entrySet()) {
            Form product = Form.of(waveOf.apply(entry.getKey()), entry.getValue());
            for (Map.Entry<Atom, Integer> factor : entry.getKey().powers().entrySet()) {
                product = product.multiply(Elementary.power(valueOf.apply(factor.getKey()), factor.getValue()));
            }
            sum.add(product, BigFraction.ONE);
        }
        return sum.toForm();
    }
}
