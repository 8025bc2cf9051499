package dev.qpump.segments.internal.typed;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.parsing.Builtin;
import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.segments.internal.typed.Subterm.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns functions as typed into sums that share their subterms. Not thread-safe, but the sums are. */
public final class Translator {
    private static final BigFraction HALF = BigFraction.of(1, 2);

    private static final List<Builtin> KEEP_SIGN = List.of(Builtin.TANH, Builtin.ATAN, Builtin.ERF, Builtin.SINH);
    private static final List<Builtin> COMMUTE_WITH_SIGN = List.of(Builtin.ABS, Builtin.MIN, Builtin.MAX);

    private final List<String> variables;
    private final LikeTerms algebra = new LikeTerms();
    private final IdentityHashMap<Source, TypedSum> translated = new IdentityHashMap<>();
    private long tabulatedValues;

    /** Takes the named parameters or symbols as variables, whatever their definitions. */
    public Translator(List<String> variables) {
        this.variables = List.copyOf(variables);
    }

    /** Lets go of the sources seen so far, which for a long table are far larger than its translation. */
    public void forgetSources() {
        translated.clear();
    }

    /** Returns how many values of keyframes and steps have been translated. */
    public long tabulatedValues() {
        return tabulatedValues;
    }

    List<Subterm> subterms() {
        return algebra.subterms();
    }

    /**
     * Translates one function.
     *
     * @throws BadInputException if it has a free symbol that is no variable
     */
    public TypedSum translate(Source source) {
        if (source instanceof Source.Constant constant) {
            return TypedSum.of(constant.value());
        }
        TypedSum sum = translated.get(source);
        if (sum == null) {
            sum = translateAnew(source);
            translated.put(source, sum);
        }
        return sum;
    }

    private TypedSum translateAnew(Source source) {
        if (source instanceof Source.Text text) {
            return translate(text.tree());
        }
        if (source instanceof Source.Total total) {
            TypedSum sum = TypedSum.of(BigFraction.ZERO);
            for (Source part : total.parts()) {
                sum = sum.plus(translate(part));
            }
            return sum;
        }
        return source instanceof Source.Steps steps
                ? table(Operation.STEPS, steps.values())
                : table(Operation.KEYFRAMES, ((Source.Frames) source).values());
    }

    /** Adds the last value a period earlier and the first a period later, so that the pieces cover the period. */
    private TypedSum table(Operation operation, SortedMap<BigFraction, Source> given) {
        List<BigFraction> times = new ArrayList<>();
        List<TypedSum> values = new ArrayList<>();
        for (Map.Entry<BigFraction, Source> entry : given.entrySet()) {
            boolean atEnd = entry.getKey().equals(BigFraction.ONE);
            if (!atEnd || !given.containsKey(BigFraction.ZERO)) {
                int place = atEnd ? 0 : times.size();
                times.add(place, atEnd ? BigFraction.ZERO : entry.getKey());
                values.add(place, translate(entry.getValue()));
            }
        }
        tabulatedValues += values.size();
        int last = times.size() - 1;
        times.add(times.get(0).add(1));
        values.add(values.get(0));
        times.add(0, times.get(last).subtract(1));
        values.add(0, values.get(last));
        return algebra.table(operation, times, values);
    }

    private TypedSum translate(Expression tree) {
        if (tree instanceof Expression.Numeral numeral) {
            return TypedSum.of(numeral.value());
        }
        if (tree instanceof Expression.Fixed) {
            return tree == Expression.Fixed.PI ? algebra.pi() : algebra.apply(Operation.TIME);
        }
        if (tree instanceof Expression.Multiplication product) {
            TypedSum result = TypedSum.of(BigFraction.ONE);
            for (Expression factor : product.factors()) {
                result = algebra.multiply(result, translate(factor));
            }
            return result;
        }
        if (tree instanceof Expression.Call call) {
            return call(call);
        }
        if (tree instanceof Expression.Addition addition) {
            return sum(addition.terms());
        }
        if (tree instanceof Expression.Negation negation) {
            return translate(negation.operand()).negate();
        }
        if (tree instanceof Expression.Reciprocal reciprocal) {
            return algebra.reciprocal(translate(reciprocal.divisor()));
        }
        if (tree instanceof Expression.Power power) {
            return algebra.power(translate(power.base()), translate(power.exponent()));
        }
        if (tree instanceof Expression.Parameter parameter) {
            return variables.contains(parameter.name())
                    ? variable(parameter.name())
                    : translate(parameter.definition());
        }
        return variable(((Expression.Symbol) tree).name());
    }

    /** Adds in halves, as each addition copies its terms. */
    private TypedSum sum(List<Expression> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? translate(terms.get(0))
                : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }

    private TypedSum variable(String name) {
        if (!variables.contains(name)) {
            throw new BadInputException("the free symbol '" + name + "' has no value");
        }
        return algebra.variable(variables.indexOf(name));
    }

    private TypedSum call(Expression.Call call) {
        List<Expression> arguments = call.arguments();
        // A sign translates its own argument; doing that here too would double the work at each level of nesting.
        TypedSum x = call.function() == Builtin.SIGN ? sign(arguments.get(0)) : translate(arguments.get(0));
        return switch (call.function()) {
            case SIN -> algebra.sine(x, 0);
            case COS -> algebra.sine(x, 1);
            case EXP -> exp(x);
            case SINH -> exp(x).minus(exp(x.negate())).times(HALF);
            case COSH -> exp(x).plus(exp(x.negate())).times(HALF);
            case LOG -> log(x);
            case LOG10 -> algebra.multiply(log(x), algebra.reciprocal(log(TypedSum.of(BigFraction.of(10)))));
            case SQRT -> algebra.apply(Operation.SQRT, x);
            case TANH -> algebra.apply(Operation.TANH, x);
            case ATAN -> algebra.apply(Operation.ATAN, x);
            case ERF -> algebra.apply(Operation.ERF, x);
            case ABS -> algebra.abs(x);
            case MAX -> greatest(x, arguments, BigFraction.ONE);
            case MIN -> greatest(x, arguments, BigFraction.ONE.negate()).negate();
            case SIGN -> x;
            case FLOOR -> algebra.floor(x, arguments.get(0));
            case MOD -> mod(x, arguments.get(0), arguments.get(1));
        };
    }

    /**
     * Takes the sign inside products and whatever keeps a sign. That shows when {@code sign(tanh(u))} jumps together
     * with {@code sign(u)}, and lets {@code sign(u^3)} be settled where u passes zero.
     */
    private TypedSum sign(Expression tree) {
        if (tree instanceof Expression.Multiplication product) {
            TypedSum result = TypedSum.of(BigFraction.ONE);
            for (Expression factor : product.factors()) {
                result = algebra.multiply(result, sign(factor));
            }
            return result;
        }
        if (tree instanceof Expression.Negation negation) {
            return sign(negation.operand()).negate();
        }
        if (tree instanceof Expression.Power power
                && power.exponent() instanceof Expression.Numeral numeral
                && Fractions.denominator(numeral.value()).equals(BigInteger.ONE)) {
            return algebra.power(sign(power.base()), translate(numeral));
        }
        if (tree instanceof Expression.Call call) {
            List<Expression> arguments = call.arguments();
            if (KEEP_SIGN.contains(call.function())) {
                return sign(arguments.get(0));
            }
            if (COMMUTE_WITH_SIGN.contains(call.function())) {
                List<Expression> signs = new ArrayList<>();
                arguments.forEach(argument -> signs.add(new Expression.Call(Builtin.SIGN, List.of(argument))));
                return call(new Expression.Call(call.function(), signs));
            }
        }
        return algebra.sign(translate(tree), tree);
    }

    private TypedSum exp(TypedSum x) {
        return algebra.apply(Operation.EXP, x);
    }

    private TypedSum log(TypedSum x) {
        return algebra.apply(Operation.LOG, x);
    }

    /** Returns the greatest of the arguments times a sign, of which the first is translated already. */
    private TypedSum greatest(TypedSum first, List<Expression> arguments, BigFraction sign) {
        TypedSum[] round = new TypedSum[arguments.size()];
        for (int k = 0; k < round.length; k++) {
            round[k] = (k == 0 ? first : translate(arguments.get(k))).times(sign);
        }
        // A knockout keeps the nesting shallow however many arguments there are.
        for (int step = 1; step < round.length; step *= 2) {
            for (int k = 0; k + step < round.length; k += 2 * step) {
                round[k] = algebra.max(round[k], round[k + step]);
            }
        }
        return round[0];
    }

    private TypedSum mod(TypedSum x, Expression dividend, Expression divisor) {
        TypedSum y = translate(divisor);
        Expression quotient = new Expression.Multiplication(List.of(dividend, new Expression.Reciprocal(divisor)));
        return x.minus(algebra.multiply(y, algebra.floor(algebra.multiply(x, algebra.reciprocal(y)), quotient)));
    }
}
