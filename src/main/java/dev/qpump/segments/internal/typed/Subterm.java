package dev.qpump.segments.internal.typed;

import dev.qpump.protocol.internal.parsing.Expression;
import org.jspecify.annotations.Nullable;

/** A part of a function that is not a sum. One {@link LikeTerms} makes each only once, and numbers them. Immutable. */
final class Subterm {
    /** What a subterm does with its arguments. */
    enum Operation {
        TIME,
        PI,
        /** A variable parameter, whose number is kept as the degree. */
        VARIABLE,
        /** With a table, whose values are the arguments unless they are short fractions. */
        KEYFRAMES,
        STEPS,
        PRODUCT,
        RECIPROCAL,
        /** To the given degree, which is at least 2. */
        WHOLE_POWER,
        /** The first argument to the second, which is not typed as a whole number. */
        REAL_POWER,
        SQRT,
        EXP,
        LOG,
        SIN,
        COS,
        TANH,
        ATAN,
        ERF,
        ABS,
        MAX,
        SIGN,
        FLOOR
    }

    final Operation operation;
    final TypedSum[] arguments;
    final int degree;
    final @Nullable ValueTable table;
    final int number;

    /** Whether it depends on t, and whether on a variable parameter. */
    final boolean moves;

    final boolean varies;

    /** For a sign or a floor, its argument as it was first typed. */
    final @Nullable Expression typedArgument;

    Subterm(
            Operation operation,
            TypedSum[] arguments,
            int degree,
            @Nullable ValueTable table,
            @Nullable Expression typedArgument,
            int number) {
        this.operation = operation;
        this.arguments = arguments;
        this.degree = degree;
        this.table = table;
        this.typedArgument = typedArgument;
        this.number = number;
        boolean withTime = operation == Operation.TIME || table != null;
        boolean withVariable = operation == Operation.VARIABLE;
        for (TypedSum argument : arguments) {
            withTime |= argument.moves();
            withVariable |= argument.varies();
        }
        moves = withTime;
        varies = withVariable;
    }

    /** Returns the number of the variable, from 0, that a subterm of {@link Operation#VARIABLE} is. */
    int variable() {
        return degree;
    }

    /** Returns whether it jumps where its argument passes a level: zero for a sign, any whole number for a floor. */
    boolean isSwitch() {
        return operation == Operation.SIGN || operation == Operation.FLOOR;
    }
}
