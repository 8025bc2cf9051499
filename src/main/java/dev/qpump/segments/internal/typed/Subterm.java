package dev.qpump.segments.internal.typed;

import dev.qpump.protocol.internal.parsing.Expression;
import org.jspecify.annotations.Nullable;

/** A part of a function that is not a sum. One {@link LikeTerms} makes each only once, and numbers them. Immutable. */
final class Subterm {
    /** What a subterm does with its arguments. */
    enum Operation {
        TIME,
        PI,
        /** The variable parameter of the given degree, counted from 0. */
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

    /** The trait of depending on t. */
    static final int MOVES = 1;

    /** The trait of depending on a variable parameter. */
    static final int VARIES = 2;

    final Operation operation;
    final TypedSum[] arguments;
    final int degree;
    final @Nullable ValueTable table;
    final int number;
    final int traits;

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
        int inherited = (operation == Operation.TIME || table != null ? MOVES : 0)
                | (operation == Operation.VARIABLE ? VARIES : 0);
        for (TypedSum argument : arguments) {
            inherited |= argument.traits();
        }
        traits = inherited;
    }

    /** Returns whether it jumps where its argument passes a whole number. */
    boolean isSwitch() {
        return operation == Operation.SIGN || operation == Operation.FLOOR;
    }
}
