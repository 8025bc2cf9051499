package dev.qpump.protocol;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Atom.Kind;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The elementary functions of a form, exact where the normal form allows and atoms elsewhere. */
final class Elementary {
    private static final BigFraction HALF = BigFraction.of(1, 2);
    private static final BigFraction QUARTER = BigFraction.of(1, 4);
    private static final Term PI_TIME = Form.PI_TERM.multiply(Form.TIME_TERM);

    /** Square roots of these primes are written as Gauss sums, which puts them in a cyclotomic field. */
    private static final int[] CYCLOTOMIC_PRIMES = {2, 3, 5, 7, 11, 13};

    private static final int MAX_INVERTED_ORDER = 2520;
    private static final int MAX_CONJUGATES = 64;

    private Elementary() {}

    /** Applies an atom's function to another argument. */
    static Form apply(Atom atom, Form argument) {
        return switch (atom.kind()) {
            case TIME, PI, SYMBOL -> Form.of(atom);
            case INVERSE -> inverse(argument);
            case ROOT -> root(argument, atom.degree());
            case EXP -> exp(argument);
            case LOG -> log(argument);
            case SIN -> sin(argument);
            case COS -> cos(argument);
            case TANH -> tanh(argument);
            case ABS -> abs(argument);
            case SIGN, IMPULSE -> Form.of(Atom.of(atom.kind(), argument));
        };
    }

    static Form cos(Form angle) {
        return cos(angle, BigFraction.ZERO);
    }

    static Form sin(Form angle) {
        return cos(angle, QUARTER.negate());
    }

    /** Splits the angle into 2 pi (frequency t + phase) and a rest, by the addition theorem. */
    private static Form cos(Form angle, BigFraction turns) {
        BigFraction frequency = angle.coefficient(PI_TIME).multiply(HALF);
        BigFraction phase = angle.coefficient(Form.PI_TERM).multiply(HALF).add(turns);
        Form.Sum others = new Form.Sum();
        for (Map.Entry<Term, BigFraction> entry : angle.terms().entrySet()) {
            if (!entry.getKey().equals(PI_TIME) && !entry.getKey().equals(Form.PI_TERM)) {
                others.add(entry.getKey(), entry.getValue());
            }
        }
        Form rest = others.toForm();
        if (rest.isZero()) {
            return wave(frequency, phase);
        }
        return wave(frequency, phase)
                .multiply(even(Kind.COS, rest))
                .add(wave(frequency, phase.add(QUARTER)).multiply(odd(Kind.SIN, rest)));
    }

    private static Form wave(BigFraction frequency, BigFraction phase) {
        return new Form.Sum()
                .add(Term.wave(frequency, phase), HALF)
                .add(Term.wave(frequency.negate(), phase.negate()), HALF)
                .toForm();
    }

    static Form exp(Form x) {
        return x.isZero() ? Form.ONE : Form.of(Atom.of(Kind.EXP, x));
    }

    static Form log(Form x) {
        return x.equals(Form.ONE) ? Form.ZERO : Form.of(Atom.of(Kind.LOG, x));
    }

    static Form tanh(Form x) {
        return x.isZero() ? x : odd(Kind.TANH, x);
    }

    static Form abs(Form x) {
        if (x.moves() || x.hasSymbols()) {
            return even(Kind.ABS, x);
        }
        try {
            return Signs.of(x) < 0 ? x.negate() : x;
        } catch (Unresolved e) {
            return even(Kind.ABS, x);
        }
    }

    /** Of x and -x, the one with the lesser hash goes inside an atom, so that both spellings meet. */
    private static Form even(Kind kind, Form x) {
        Form negated = x.negate();
        return Form.of(Atom.of(kind, negated.hashCode() < x.hashCode() ? negated : x));
    }

    private static Form odd(Kind kind, Form x) {
        return x.negate().hashCode() < x.hashCode() ? even(kind, x).negate() : even(kind, x);
    }

    static Form power(Form base, int exponent) {
        Form square = exponent < 0 ? inverse(base) : base;
        Form result = Form.ONE;
        for (int left = Math.abs(exponent); left > 0; left /= 2) {
            result = left % 2 == 1 ? square.multiply(result) : result;
            square = left > 1 ? square.multiply(square) : square;
        }
        return result;
    }

    /** Throws {@link Unresolved} for zero, which only a derivative at a singular point can ask for. */
    static Form inverse(Form x) {
        if (x.isZero()) {
            throw new Unresolved();
        }
        Map.Entry<Term, BigFraction> first = x.terms().entrySet().iterator().next();
        if (x.terms().size() == 1 && !first.getKey().hasWave()) {
            Form result = Form.of(first.getValue().reciprocal());
            for (Map.Entry<Atom, Integer> factor : first.getKey().powers().entrySet()) {
                Atom atom = factor.getKey();
                result = result.multiply(
                        atom.kind() == Kind.INVERSE
                                ? power(atom.argument(), factor.getValue())
                                : Form.of(Term.of(atom, -factor.getValue()), BigFraction.ONE));
            }
            return result;
        }
        Form exact = x.isTrigonometric() && !x.moves() ? cyclotomicInverse(x) : null;
        return exact != null ? exact : Form.of(Atom.of(Kind.INVERSE, x));
    }

    /** The product of a number's distinct conjugates is rational. */
    private static @Nullable Form cyclotomicInverse(Form x) {
        BigInteger order = BigInteger.ONE;
        for (Term term : x.terms().keySet()) {
            order = Fractions.lcm(order, Fractions.denominator(term.phase()));
        }
        if (order.compareTo(BigInteger.valueOf(MAX_INVERTED_ORDER)) > 0) {
            return null;
        }
        Set<Form> conjugates = new HashSet<>();
        for (int k = 2; k < order.intValue() && conjugates.size() <= MAX_CONJUGATES; k++) {
            if (order.gcd(BigInteger.valueOf(k)).equals(BigInteger.ONE)) {
                Form.Sum conjugate = new Form.Sum();
                for (Map.Entry<Term, BigFraction> entry : x.terms().entrySet()) {
                    conjugate.add(
                            entry.getKey().withPhase(entry.getKey().phase().multiply(k)), entry.getValue());
                }
                conjugates.add(conjugate.toForm());
            }
        }
        conjugates.remove(x);
        if (conjugates.size() >= MAX_CONJUGATES) {
            return null;
        }
        Form others = conjugates.stream().reduce(Form.ONE, Form::multiply);
        return others.scale(others.multiply(x).coefficient(Term.ONE).reciprocal());
    }

    static Form root(Form x, int degree) {
        BigFraction value = x.rational();
        if (degree == 1 || x.isZero()) {
            return x;
        }
        if (value == null || value.signum() < 0) {
            return Form.of(new Atom(Kind.ROOT, x, degree, ""));
        }
        BigInteger denominator = Fractions.denominator(value);
        BigInteger radicand = Fractions.numerator(value).multiply(denominator.pow(degree - 1));
        Form result = Form.of(BigFraction.of(BigInteger.ONE, denominator));
        for (int prime : CYCLOTOMIC_PRIMES) {
            int count = 0;
            for (BigInteger p = BigInteger.valueOf(prime); radicand.mod(p).signum() == 0; count++) {
                radicand = radicand.divide(p);
            }
            result = result.scale(BigFraction.of(prime).pow(count / degree));
            if (count % degree != 0) {
                result = result.multiply(
                        2 * (count % degree) == degree
                                ? squareRoot(prime)
                                : Form.of(
                                        Term.of(
                                                new Atom(Kind.ROOT, Form.of(BigFraction.of(prime)), degree, ""),
                                                count % degree),
                                        BigFraction.ONE));
            }
        }
        BigInteger whole = degree == 2 ? radicand.sqrt() : BigInteger.ONE;
        return result.multiply(
                whole.pow(degree).equals(radicand)
                        ? Form.of(BigFraction.of(whole))
                        : Form.of(new Atom(Kind.ROOT, Form.of(BigFraction.of(radicand)), degree, "")));
    }

    private static Form squareRoot(int prime) {
        if (prime == 2) {
            return wave(BigFraction.ZERO, BigFraction.of(1, 8)).scale(BigFraction.of(2));
        }
        Form.Sum gaussSum = new Form.Sum();
        for (int k = 0; k < prime; k++) {
            BigFraction phase = BigFraction.of(k * k, prime);
            gaussSum.add(
                    Term.wave(BigFraction.ZERO, prime % 4 == 1 ? phase : phase.subtract(QUARTER)), BigFraction.ONE);
        }
        return gaussSum.toForm();
    }
}
