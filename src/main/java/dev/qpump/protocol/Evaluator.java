package dev.qpump.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The real part of a form as a function of numbers, with everything that does not move worked out once. */
final class Evaluator<T> implements UnaryOperator<T> {
    private final Arithmetic<T> in;
    private final List<Summand> summands = new ArrayList<>();

    private Evaluator(Form form, Arithmetic<T> in) {
        this.in = in;
        Map<Term, Summand> byShape = new HashMap<>();
        for (Map.Entry<Term, BigFraction> entry : form.terms().entrySet()) {
            Term term = entry.getKey();
            Term shape = new Term(term.powers(), term.frequency().abs(), BigFraction.ZERO);
            Summand summand = byShape.get(shape);
            if (summand == null) {
                summand = new Summand(shape);
                byShape.put(shape, summand);
                summands.add(summand);
            }
            summand.include(
                    entry.getValue(),
                    term.frequency().signum() < 0 ? term.phase().negate() : term.phase());
        }
    }

    static <T> UnaryOperator<T> compile(Form form, Arithmetic<T> in) {
        return new Evaluator<>(form, in);
    }

    @Override
    public T apply(T time) {
        T sum = null;
        for (Summand summand : summands) {
            sum = plus(sum, summand.at(time));
        }
        return sum == null ? in.number(BigFraction.ZERO) : sum;
    }

    private T plus(@Nullable T sum, T value) {
        return sum == null ? value : in.add(sum, value);
    }

    private T radians(BigFraction turns) {
        return in.multiply(in.pi(), in.number(turns.multiply(2)));
    }

    /** A product of atoms times a cos(w t) + b sin(w t). */
    private final class Summand {
        private final List<Factor> factors = new ArrayList<>();
        private final @Nullable T angularFrequency;
        private @Nullable T cosine;
        private @Nullable T sine;

        Summand(Term shape) {
            angularFrequency = shape.frequency().signum() == 0 ? null : radians(shape.frequency());
            for (Map.Entry<Atom, Integer> factor : shape.powers().entrySet()) {
                factors.add(new Factor(factor.getKey(), factor.getValue()));
            }
        }

        void include(BigFraction coefficient, BigFraction phase) {
            if (phase.signum() == 0) {
                cosine = plus(cosine, in.number(coefficient));
                return;
            }
            T angle = radians(phase);
            if (!phase.abs().equals(BigFraction.of(1, 4))) {
                cosine = plus(cosine, in.multiply(in.number(coefficient), in.cos(angle)));
            }
            if (angularFrequency != null) {
                sine = plus(sine, in.multiply(in.number(coefficient.negate()), in.sin(angle)));
            }
        }

        T at(T time) {
            T value = cosine;
            if (angularFrequency != null) {
                T angle = in.multiply(angularFrequency, time);
                value = cosine == null ? null : in.multiply(cosine, in.cos(angle));
                value = sine == null ? value : plus(value, in.multiply(sine, in.sin(angle)));
            }
            if (value == null) {
                return in.number(BigFraction.ZERO);
            }
            for (Factor factor : factors) {
                value = in.multiply(value, factor.at(time));
            }
            return value;
        }
    }

    /** A power of an atom. */
    private final class Factor {
        private final Atom atom;
        private final int power;
        private final UnaryOperator<T> argument;
        private @Nullable T constant;

        Factor(Atom atom, int power) {
            this.atom = atom;
            this.power = power;
            argument = compile(atom.argument(), in);
            if (atom.kind() != Atom.Kind.TIME && !atom.argument().moves()) {
                constant = at(in.number(BigFraction.ZERO));
            }
        }

        T at(T time) {
            if (constant != null) {
                return constant;
            }
            T value = switch (atom.kind()) {
                case TIME -> time;
                case PI -> in.pi();
                case SYMBOL -> throw new IllegalStateException("the symbol '" + atom.name() + "' has no value");
                case INVERSE -> in.power(argument.apply(time), -1);
                case ROOT -> in.root(argument.apply(time), atom.degree());
                case EXP -> in.exp(argument.apply(time));
                case LOG -> in.log(argument.apply(time));
                case SIN -> in.sin(argument.apply(time));
                case COS -> in.cos(argument.apply(time));
                case TANH -> in.tanh(argument.apply(time));
                case ABS -> in.abs(argument.apply(time));
                case SIGN -> in.sign(argument.apply(time));
                case IMPULSE -> in.multiply(in.number(BigFraction.ZERO), in.power(argument.apply(time), -1));
            };
            return power == 1 ? value : in.power(value, power);
        }
    }
}
