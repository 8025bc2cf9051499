package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The elementary functions of a form, exact where the normal form allows and atoms elsewhere. They throw {@link
 * Unresolved} at a pole, which only the value of a derivative at a singular point can ask for.
 */
public final class Elementary {
    /** The imaginary unit. */
    public static final NormalForm I =
            NormalForm.of(FormTerm.wave(BigFraction.ZERO, BigFraction.of(1, 4)), BigFraction.ONE);

    private static final BigFraction HALF = BigFraction.of(1, 2);
    private static final FormTerm PI_TIME = NormalForm.PI_TERM.multiply(NormalForm.TIME_TERM);

    private Elementary() {}

    /** Applies an atom's function to another argument. */
    public static NormalForm apply(Atom atom, NormalForm argument) {
        return switch (atom.kind()) {
            case TIME, PI, SYMBOL -> NormalForm.of(atom);
            case INVERSE -> inverse(argument);
            case ROOT -> root(argument, atom.degree());
            case EXP -> exp(argument);
            case CIS -> cis(argument);
            case LOG -> log(argument);
            case TANH -> tanh(argument);
            case ATAN -> atan(argument);
            case ERF -> erf(argument);
            case ABS -> abs(argument);
            case SIGN -> sign(argument);
            case FLOOR -> floor(argument);
        };
    }

    /** Returns exp(i angle). What is 2 pi (frequency t + phase) in the angle becomes the term's wave. */
    static NormalForm cis(NormalForm angle) {
        FormTerm wave = FormTerm.wave(
                angle.coefficient(PI_TIME).multiply(HALF),
                angle.coefficient(NormalForm.PI_TERM).multiply(HALF));
        NormalForm rest = angle.part(term -> !term.equals(PI_TIME) && !term.equals(NormalForm.PI_TERM));
        return NormalForm.of(
                rest.isZero() ? wave : wave.multiply(FormTerm.of(Atom.of(Kind.CIS, rest), 1)), BigFraction.ONE);
    }

    public static NormalForm cos(NormalForm angle) {
        return new FormSum()
                .add(cis(angle), HALF)
                .add(cis(angle.negate()), HALF)
                .toForm();
    }

    public static NormalForm sin(NormalForm angle) {
        return cos(angle.subtract(NormalForm.PI.scale(HALF)));
    }

    public static NormalForm exp(NormalForm x) {
        return Exponentials.exp(x);
    }

    public static NormalForm log(NormalForm x) {
        return Exponentials.log(x);
    }

    public static NormalForm root(NormalForm x, int degree) {
        return Exponentials.root(x, degree);
    }

    public static NormalForm sinh(NormalForm x) {
        return exp(x).subtract(exp(x.negate())).scale(HALF);
    }

    public static NormalForm cosh(NormalForm x) {
        return exp(x).add(exp(x.negate())).scale(HALF);
    }

    public static NormalForm tanh(NormalForm x) {
        return odd(Kind.TANH, x);
    }

    public static NormalForm erf(NormalForm x) {
        return odd(Kind.ERF, x);
    }

    public static NormalForm atan(NormalForm x) {
        BigFraction value = x.rational();
        return value != null && value.abs().equals(BigFraction.ONE)
                ? NormalForm.PI.scale(value.divide(4))
                : odd(Kind.ATAN, x);
    }

    /** Of x and -x, the one whose first term is positive goes inside the atom, so that both spellings meet. */
    private static NormalForm odd(Kind kind, NormalForm x) {
        if (x.isZero()) {
            return x;
        }
        BigFraction orientation = BigFraction.of(x.orientation());
        return NormalForm.of(FormTerm.of(Atom.of(kind, x.scale(orientation)), 1), orientation);
    }

    public static NormalForm abs(NormalForm x) {
        int sign = evidentSign(x);
        if (sign != 0 || x.isZero()) {
            return x.scale(BigFraction.of(sign));
        }
        return NormalForm.of(Atom.of(Kind.ABS, x.scale(unit(x).reciprocal()))).scale(x.height());
    }

    public static NormalForm sign(NormalForm x) {
        int sign = evidentSign(x);
        return sign != 0 || x.isZero()
                ? NormalForm.of(BigFraction.of(sign))
                : odd(Kind.SIGN, x.scale(x.height().reciprocal()));
    }

    public static NormalForm floor(NormalForm x) {
        BigFraction whole = BigFraction.of(Fractions.floor(x.coefficient(FormTerm.ONE)));
        return x.rational() != null
                ? NormalForm.of(whole)
                : NormalForm.of(Atom.of(Kind.FLOOR, x.subtract(NormalForm.of(whole))))
                        .add(NormalForm.of(whole));
    }

    /** Returns the sign of a constant if it is rational or doubles show it, and else 0. */
    static int evidentSign(NormalForm x) {
        BigFraction value = x.rational();
        if (value != null) {
            return value.signum();
        }
        return x.moves() || x.hasSymbols() ? 0 : x.signOver(DoubleInterval.at(0));
    }

    /** Returns the fraction over which all rational multiples of a form are the same. */
    private static BigFraction unit(NormalForm x) {
        return x.height().multiply(x.orientation());
    }

    public static NormalForm power(NormalForm base, int exponent) {
        NormalForm square = exponent < 0 ? inverse(base) : base;
        NormalForm result = NormalForm.ONE;
        for (int left = Math.abs(exponent); left > 0; left /= 2) {
            result = left % 2 == 1 ? square.multiply(result) : result;
            square = left > 1 ? square.multiply(square) : square;
        }
        boolean hidesItsBase = exponent > 2 && base.moves() && base.terms().size() > 1;
        return hidesItsBase ? result.knownAs(new KnownPower(base, exponent, BigFraction.ONE, NormalForm.ZERO)) : result;
    }

    public static NormalForm quotient(NormalForm dividend, NormalForm divisor) {
        BigFraction ratio = divisor.isZero() ? null : dividend.ratioTo(divisor);
        return ratio != null ? NormalForm.of(ratio) : dividend.multiply(inverse(divisor));
    }

    public static NormalForm inverse(NormalForm x) {
        if (x.isZero()) {
            throw new Unresolved();
        }
        NormalForm exact = termInverse(x);
        if (exact != null) {
            return exact;
        }
        BigFraction scale = unit(x).reciprocal();
        return NormalForm.of(FormTerm.of(Atom.of(Kind.INVERSE, x.scale(scale)), 1), scale);
    }

    /** Inverts a form that is one term times a cyclotomic number, and returns null for others. */
    public static @Nullable NormalForm termInverse(NormalForm x) {
        Map.Entry<FormTerm, BigFraction> first = x.terms().entrySet().iterator().next();
        if (x.terms().size() == 1) {
            return inverse(first.getKey()).scale(first.getValue().reciprocal());
        }
        FormTerm shared = first.getKey().withPhase(BigFraction.ZERO);
        FormSum number = new FormSum();
        for (Map.Entry<FormTerm, BigFraction> entry : x.terms().entrySet()) {
            if (!entry.getKey().withPhase(BigFraction.ZERO).equals(shared)) {
                return null;
            }
            number.put(FormTerm.wave(BigFraction.ZERO, entry.getKey().phase()), entry.getValue());
        }
        NormalForm ofNumber = Cyclotomic.inverse(number.toForm());
        return ofNumber == null ? null : ofNumber.multiply(inverse(shared));
    }

    private static NormalForm inverse(FormTerm term) {
        FormSum plain = new FormSum();
        plain.addProduct(term.without(atom -> atom.kind() == Kind.INVERSE).reciprocal(), BigFraction.ONE);
        NormalForm result = plain.toForm();
        for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
            if (factor.getKey().kind() == Kind.INVERSE) {
                result = result.multiply(power(factor.getKey().argument(), factor.getValue()));
            }
        }
        return result;
    }
}
