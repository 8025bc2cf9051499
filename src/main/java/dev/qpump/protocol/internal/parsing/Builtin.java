package dev.qpump.protocol.internal.parsing;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions that an expression may call. {@code mod(x, y)} is {@code x - y*floor(x/y)}. */
public enum Builtin {
    SIN,
    COS,
    EXP,
    LOG,
    SQRT,
    TANH,
    ABS,
    MIN,
    MAX,
    SIGN,
    FLOOR,
    MOD,
    ATAN,
    ERF,
    SINH,
    COSH,
    LOG10;

    /** The names that always mean a function. Models may use the other names for parameters and symbols. */
    static final List<String> RESERVED = List.of("sin", "cos", "exp", "log", "ln", "sqrt", "tanh", "abs", "min", "max");

    static final List<String> NAMES = List.of(
            "sin", "cos", "exp", "log", "ln", "sqrt", "tanh", "abs", "min", "max", "sign", "floor", "mod", "atan",
            "erf", "sinh", "cosh", "log10");

    static @Nullable Builtin named(String lowerCaseName) {
        for (Builtin function : values()) {
            if (function.spelling().equals(lowerCaseName)) {
                return function;
            }
        }
        return lowerCaseName.equals("ln") ? LOG : null;
    }

    /** Returns the name as it is typed. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean accepts(int arguments) {
        return (this == MIN || this == MAX) ? arguments >= 2 : arguments == (this == MOD ? 2 : 1);
    }

    String argumentsInWords() {
        if (this == MIN || this == MAX) {
            return "two or more arguments";
        }
        return this == MOD ? "two arguments" : "one argument";
    }
}
