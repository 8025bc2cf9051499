package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Arithmetic;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The real part of a form as a function of numbers. Everything that does not move is worked out once, and each atom
 * once for each time.
 *
 * @param <T> the type of the numbers
 */
public final class FormEvaluator<T> implements UnaryOperator<T> {
    private static final BigFraction QUARTER = BigFraction.of(1, 4);

    private static final BigFraction HALF = BigFraction.of(1, 2);
    private static final BigFraction THREE_QUARTERS = BigFraction.of(3, 4);

    private final Arithmetic<T> in;
    private final List<Atom> atoms = new ArrayList<>();
    private final List<UnaryOperator<T>> arguments = new ArrayList<>();
    private final List<Summand> summands = new ArrayList<>();

    private FormEvaluator(NormalForm form, Arithmetic<T> in) {
        this.in = in;
        Map<FormTerm, Map<FormTerm, BigFraction>> byMovingPart = new LinkedHashMap<>();
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            FormTerm term = turningForward(entry.getKey());
            byMovingPart
                    .computeIfAbsent(part(term, true), key -> new LinkedHashMap<>())
                    .merge(part(term, false), entry.getValue(), BigFraction::add);
        }
        Map<Atom, Integer> positions = new HashMap<>();
        for (Map.Entry<FormTerm, Map<FormTerm, BigFraction>> entry : byMovingPart.entrySet()) {
            summands.add(new Summand(entry.getKey(), entry.getValue(), positions));
        }
    }

    /** Returns the form, which has no symbols, as a function of t. */
    public static <T> UnaryOperator<T> compile(NormalForm form, Arithmetic<T> in) {
        return new FormEvaluator<>(form, in);
    }

    /** A term and its conjugate have the same real part. This picks one of the two. */
    private static FormTerm turningForward(FormTerm term) {
        NormalForm angle = term.exponent(Kind.CIS);
        int direction = term.frequency().signum();
        if (direction == 0 && !angle.isZero()) {
            direction = (angle.moves() ? angle.part(FormTerm::moves) : angle).orientation();
        }
        FormTerm forward = term;
        if (direction < 0) {
            FormTerm turning = term.without(atom -> atom.kind() != Kind.CIS);
            forward = term.only(atom -> atom.kind() != Kind.CIS).multiply(turning.reciprocal());
        }
        return forward.withPhase(forward.phase().subtract(Fractions.floor(forward.phase())));
    }

    /** Returns the factor of a term that moves, or the one that does not. */
    private static FormTerm part(FormTerm term, boolean moving) {
        Map<Atom, Integer> powers = new HashMap<>();
        for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
            Atom atom = factor.getKey();
            if (atom.kind() == Kind.CIS) {
                NormalForm angle = atom.argument().part(each -> each.moves() == moving);
                if (!angle.isZero()) {
                    powers.put(Atom.of(Kind.CIS, angle), 1);
                }
            } else if (atom.moves() == moving) {
                powers.put(atom, factor.getValue());
            }
        }
        return moving
                ? new FormTerm(powers, term.frequency(), BigFraction.ZERO)
                : new FormTerm(powers, BigFraction.ZERO, term.phase());
    }

    @Override
    public T apply(T time) {
        List<T> values = atoms.isEmpty() ? List.of() : new ArrayList<>(atoms.size());
        for (int k = 0; k < atoms.size(); k++) {
            Atom atom = atoms.get(k);
            values.add(valueOf(
                    atom, atom.kind() == Kind.TIME ? time : arguments.get(k).apply(time), in));
        }
        T sum = null;
        for (Summand summand : summands) {
            sum = plus(sum, summand.at(time, values));
        }
        return sum == null ? in.number(BigFraction.ZERO) : sum;
    }

    /** Applies an atom's function to a number. For exp(i x) it returns the angle x. */
    static <T> T valueOf(Atom atom, T x, Arithmetic<T> in) {
        return switch (atom.kind()) {
            case TIME, CIS -> x;
            case PI -> in.pi();
            case SYMBOL -> throw new IllegalStateException("the symbol '" + atom.name() + "' has no value");
            case INVERSE -> in.power(x, -1);
            case ROOT -> in.root(x, atom.degree());
            case EXP -> in.exp(x);
            case LOG -> in.log(x);
            case TANH -> in.tanh(x);
            case ATAN -> in.atan(x);
            case ERF -> in.erf(x);
            case ABS -> in.abs(x);
            case SIGN -> in.sign(x);
            case FLOOR -> in.floor(x);
        };
    }

    private T plus(@Nullable T sum, T value) {
        return sum == null ? value : in.add(sum, value);
    }

    private T power(T x, int exponent) {
        return exponent == 1 ? x : in.power(x, exponent);
    }

    private @Nullable T radians(BigFraction turns) {
        return turns.signum() == 0 ? null : in.multiply(in.pi(), in.number(turns.multiply(2)));
    }

    /** A product of moving atoms times a cos(x) + b sin(x), where x is the angle that moves plus an offset. */
    private final class Summand {
        private final int[] factors;
        private final int[] exponents;
        private final boolean turns;
        private final @Nullable T angularFrequency;
        private @Nullable T offset;
        private @Nullable T cosine;
        private @Nullable T sine;

        Summand(FormTerm moving, Map<FormTerm, BigFraction> constants, Map<Atom, Integer> positions) {
            angularFrequency = radians(moving.frequency());
            turns = angularFrequency != null || moving.atomOf(Kind.CIS) != null;
            factors = new int[moving.powers().size()];
            exponents = new int[factors.length];
            int count = 0;
            for (Map.Entry<Atom, Integer> factor : moving.powers().entrySet()) {
                if (positions.putIfAbsent(factor.getKey(), atoms.size()) == null) {
                    atoms.add(factor.getKey());
                    arguments.add(compile(factor.getKey().argument(), in));
                }
                factors[count] = Objects.requireNonNull(positions.get(factor.getKey()));
                exponents[count++] = factor.getValue();
            }
            for (Map.Entry<FormTerm, BigFraction> constant : constants.entrySet()) {
                include(constant.getKey(), constant.getValue(), turns && constants.size() == 1);
            }
        }

        /** A wave that is alone keeps its phase as an offset, which costs one cosine and encloses tightly. */
        private void include(FormTerm constant, BigFraction coefficient, boolean alone) {
            T size = in.number(coefficient);
            T angle = radians(constant.phase());
            for (Map.Entry<Atom, Integer> factor : constant.powers().entrySet()) {
                Atom atom = factor.getKey();
                T value = valueOf(atom, compile(atom.argument(), in).apply(in.number(BigFraction.ZERO)), in);
                if (atom.kind() == Kind.CIS) {
                    angle = plus(angle, value);
                } else {
                    size = in.multiply(size, power(value, factor.getValue()));
                }
            }
            BigFraction exactPhase = constant.atomOf(Kind.CIS) == null ? constant.phase() : null;
            if (angle == null) {
                cosine = plus(cosine, size);
            } else if (QUARTER.equals(exactPhase)) {
                sine = plus(sine, negate(size));
            } else if (HALF.equals(exactPhase)) {
                cosine = plus(cosine, negate(size));
            } else if (THREE_QUARTERS.equals(exactPhase)) {
                sine = plus(sine, size);
            } else if (alone) {
                cosine = size;
                offset = angle;
            } else {
                cosine = plus(cosine, in.multiply(size, in.cos(angle)));
                sine = turns ? plus(sine, in.multiply(negate(size), in.sin(angle))) : null;
            }
        }

        private T negate(T x) {
            return in.multiply(in.number(BigFraction.ONE.negate()), x);
        }

        T at(T time, List<T> values) {
            T angle = angularFrequency == null ? offset : plus(offset, in.multiply(angularFrequency, time));
            T product = null;
            for (int k = 0; k < factors.length; k++) {
                T value = values.get(factors[k]);
                if (atoms.get(factors[k]).kind() == Kind.CIS) {
                    angle = plus(angle, value);
                } else {
                    product = product == null
                            ? power(value, exponents[k])
                            : in.multiply(product, power(value, exponents[k]));
                }
            }
            T wave = waveAt(angle);
            return product == null ? wave : in.multiply(wave, product);
        }

        private T waveAt(@Nullable T angle) {
            T wave = cosine;
            if (angle != null) {
                wave = cosine == null ? null : in.multiply(cosine, in.cos(angle));
                wave = sine == null ? wave : plus(wave, in.multiply(sine, in.sin(angle)));
            }
            return wave == null ? in.number(BigFraction.ZERO) : wave;
        }
    }
}
