package dev.qpump.protocol.internal.piecewise;

import dev.qpump.BadInputException;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.parsing.Builtin;
import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.protocol.internal.parsing.Source;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Brings the syntax tree of one expression to its normal form, and checks that it is defined throughout. */
public final class ExpressionReader {
    private static final Expression TWO = new Expression.Numeral(BigFraction.of(2));

    private final Operations operations = new Operations();
    private final Function<String, PiecewiseForm> parameters;

    private ExpressionReader(Function<String, PiecewiseForm> parameters) {
        this.parameters = parameters;
    }

    /** Reads an expression, given the value of each parameter by name. */
    public static PiecewiseForm read(Source.Text source, Function<String, PiecewiseForm> parameters) {
        try {
            return new ExpressionReader(parameters).read(source.tree());
        } catch (BadInputException e) {
            throw e.at(source.quoted());
        } catch (Unresolved e) {
            throw new BadInputException("not defined: it divides by zero or takes its logarithm", e)
                    .at(source.quoted());
        }
    }

    private PiecewiseForm read(Expression tree) {
        if (tree instanceof Expression.Numeral numeral) {
            return constant(numeral.value());
        }
        if (tree instanceof Expression.Symbol symbol) {
            return PiecewiseForm.of(NormalForm.of(Atom.symbol(symbol.name())));
        }
        if (tree instanceof Expression.Parameter parameter) {
            return parameters.apply(parameter.name());
        }
        if (tree instanceof Expression.Negation negation) {
            return read(negation.operand()).map(NormalForm::negate);
        }
        if (tree instanceof Expression.Addition addition) {
            return sum(addition.terms());
        }
        if (tree instanceof Expression.Multiplication multiplication) {
            return product(multiplication.factors());
        }
        if (tree instanceof Expression.Power power) {
            return operations.power(read(power.base()), read(power.exponent()));
        }
        if (tree instanceof Expression.Call call) {
            return call(call.function(), call.arguments());
        }
        return PiecewiseForm.of(tree == Expression.Fixed.TIME ? NormalForm.TIME : NormalForm.PI);
    }

    private static PiecewiseForm constant(BigFraction value) {
        return PiecewiseForm.of(NormalForm.of(value));
    }

    /** Adds by halves, so that a long Fourier series is not copied once for each of its terms. */
    private PiecewiseForm sum(List<Expression> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? read(terms.get(0))
                : sum(terms.subList(0, half)).combine(sum(terms.subList(half, terms.size())), NormalForm::add);
    }

    private PiecewiseForm product(List<Expression> factors) {
        PiecewiseForm product = read(factors.get(0));
        for (Expression factor : factors.subList(1, factors.size())) {
            product = factor instanceof Expression.Reciprocal reciprocal
                    ? operations.divide(product, read(reciprocal.divisor()))
                    : product.combine(read(factor), NormalForm::multiply);
        }
        return product;
    }

    private PiecewiseForm call(Builtin function, List<Expression> arguments) {
        if (function == Builtin.SQRT
                && arguments.get(0) instanceof Expression.Power power
                && power.exponent().equals(TWO)) {
            return operations.abs(read(power.base()));
        }
        PiecewiseForm x = read(arguments.get(0));
        return switch (function) {
            case SIN -> x.map(Elementary::sin);
            case COS -> x.map(Elementary::cos);
            case EXP -> x.map(Elementary::exp);
            case SINH -> x.map(Elementary::sinh);
            case COSH -> x.map(Elementary::cosh);
            case TANH -> x.map(Elementary::tanh);
            case ATAN -> x.map(Elementary::atan);
            case ERF -> x.map(Elementary::erf);
            case LOG -> operations.log(x);
            case LOG10 -> operations.divide(operations.log(x), operations.log(constant(BigFraction.of(10))));
            case SQRT -> operations.power(x, constant(BigFraction.of(1, 2)));
            case ABS -> operations.abs(x);
            case SIGN -> operations.sign(x);
            case FLOOR -> operations.floor(x);
            case MOD -> operations.mod(x, read(arguments.get(1)));
            case MIN, MAX -> extreme(x, arguments.subList(1, arguments.size()), function == Builtin.MAX ? 1 : -1);
        };
    }

    private PiecewiseForm extreme(PiecewiseForm first, List<Expression> others, int side) {
        PiecewiseForm extreme = first;
        for (Expression other : others) {
            extreme = operations.extreme(extreme, read(other), side);
        }
        return extreme;
    }
}
