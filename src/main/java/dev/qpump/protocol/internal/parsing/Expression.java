package dev.qpump.protocol.internal.parsing;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The syntax tree of an expression as it was typed. Sums and products are flat, so its depth is within the parser's
 * limit on nesting however long the text is. Immutable.
 */
public sealed interface Expression {
    /** A number without a sign. */
    record Numeral(BigFraction value) implements Expression {}

    /** The two names that every expression knows. */
    enum Fixed implements Expression {
        TIME,
        PI
    }

    /** A name that has no value. */
    record Symbol(String name) implements Expression {}

    /**
     * A use of a parameter. All its uses share one definition, and a chain of parameters can reach it in exponentially
     * many ways, so a walk of the tree must remember the definitions that it has seen, by identity.
     */
    record Parameter(String name, Source definition) implements Expression {
        @Override
        public boolean equals(Object other) {
            return other instanceof Parameter that && name.equals(that.name) && definition == that.definition;
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A leading minus, or a term that is subtracted. */
    record Negation(Expression operand) implements Expression {}

    /** Two or more terms, from left to right. */
    record Addition(List<Expression> terms) implements Expression {
        /** Copies the terms. */
        public Addition {
            terms = List.copyOf(terms);
        }
    }

    /** Two or more factors, from left to right. The first is never a {@link Reciprocal}. */
    record Multiplication(List<Expression> factors) implements Expression {
        /** Copies the factors. */
        public Multiplication {
            factors = List.copyOf(factors);
        }
    }

    /** A factor that follows a division sign. */
    record Reciprocal(Expression divisor) implements Expression {}

    /** A power. */
    record Power(Expression base, Expression exponent) implements Expression {}

    /** A function with as many arguments as it takes. */
    record Call(Builtin function, List<Expression> arguments) implements Expression {
        /** Copies the arguments. */
        public Call {
            arguments = List.copyOf(arguments);
        }
    }
}
