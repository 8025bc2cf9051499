package dev.qpump.protocol.internal.parsing;

import dev.qpump.exact.Fractions;
import java.util.StringJoiner;

/** Writes a part of a syntax tree as an expression that has the same value, for a reader and for the parser. */
public final class Printer {
    private Printer() {}

    /** Returns the text. Parameters are given by name. */
    public static String text(Expression tree) {
        if (tree instanceof Expression.Addition addition) {
            StringBuilder sum = new StringBuilder();
            for (Expression term : addition.terms()) {
                if (term instanceof Expression.Negation negation) {
                    sum.append(sum.isEmpty() ? "-" : " - ").append(product(negation.operand()));
                } else {
                    sum.append(sum.isEmpty() ? "" : " + ").append(product(term));
                }
            }
            return sum.toString();
        }
        return tree instanceof Expression.Negation negation ? "-" + product(negation.operand()) : product(tree);
    }

    private static String product(Expression tree) {
        if (tree instanceof Expression.Multiplication multiplication) {
            StringBuilder product = new StringBuilder();
            for (Expression factor : multiplication.factors()) {
                if (factor instanceof Expression.Reciprocal reciprocal) {
                    product.append('/').append(primary(reciprocal.divisor()));
                } else {
                    product.append(product.isEmpty() ? "" : "*").append(primary(factor));
                }
            }
            return product.toString();
        }
        if (tree instanceof Expression.Power power) {
            return primary(power.base()) + "^" + primary(power.exponent());
        }
        return tree instanceof Expression.Reciprocal reciprocal ? "1/" + primary(reciprocal.divisor()) : primary(tree);
    }

    private static String primary(Expression tree) {
        if (tree instanceof Expression.Numeral numeral) {
            String number = Fractions.format(numeral.value());
            return number.contains("/") ? "(" + number + ")" : number;
        }
        if (tree instanceof Expression.Call call) {
            StringJoiner arguments = new StringJoiner(", ", call.function().spelling() + "(", ")");
            call.arguments().forEach(argument -> arguments.add(text(argument)));
            return arguments.toString();
        }
        if (tree instanceof Expression.Fixed) {
            return tree == Expression.Fixed.PI ? "pi" : "t";
        }
        if (tree instanceof Expression.Parameter parameter) {
            return parameter.name();
        }
        return tree instanceof Expression.Symbol symbol ? symbol.name() : "(" + text(tree) + ")";
    }
}
