package dev.qpump.protocol.internal.parsing;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Spelling;
import dev.qpump.protocol.internal.parsing.Tokeniser.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads expressions into syntax trees, by recursive descent. One parser serves one scope, which may call it again for
 * a parameter's definition. Not thread-safe.
 */
public final class Parser {
    /** The limit on brackets and signs inside each other, which keeps every walk of a tree within the stack. */
    public static final int MAX_NESTING = 200;

    /** The limit on the characters of one expression. */
    public static final int MAX_LENGTH = 100_000;

    private static final List<String> NOT_FINITE = List.of("nan", "inf", "infinity");

    /** How other languages go on with a number: in another base after a 0, or in groups of digits. */
    private static final String AFTER_ZERO = "[xX][0-9a-fA-F_]+|[oO][0-7_]+|[bB][01_]+";

    private static final String DIGIT_GROUPS = "_[0-9][0-9_eE]*";

    private final Scope scope;

    /** Counted across the parameters that an expression leads into. */
    private int depth;

    /** Reads expressions with the parameters of a scope. */
    public Parser(Scope scope) {
        this.scope = scope;
    }

    /** Returns whether a name cannot be that of a parameter. */
    public static boolean isReserved(String name) {
        return name.equals("t") || name.equals("pi") || Builtin.RESERVED.contains(name);
    }

    /**
     * Reads one expression.
     *
     * @throws BadInputException if it is malformed or past a limit; the message quotes it
     */
    public Source.Text parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new LimitException("an expression is longer than the limit of " + MAX_LENGTH + " characters");
        }
        Reading reading = new Reading(new Tokeniser(text));
        try {
            return new Source.Text(text, reading.whole());
        } catch (BadInputException e) {
            throw reading.inParameter ? e : e.at(Tokeniser.quoted(text));
        }
    }

    /** The rules of the grammar, at work on one text. */
    private final class Reading {
        private final Tokeniser tokens;

        /** A fault inside a parameter is reported where that is defined, not in every expression that uses it. */
        private boolean inParameter;

        Reading(Tokeniser tokens) {
            this.tokens = tokens;
        }

        Expression whole() {
            Expression result = sum();
            if (tokens.isAt(",")) {
                throw tokens.error("unexpected ','; write a decimal with a point");
            }
            if (tokens.kind() != Kind.END) {
                throw tokens.error("unexpected '" + tokens.token() + "'");
            }
            return result;
        }

        private Expression sum() {
            List<Expression> terms = new ArrayList<>(List.of(product()));
            while (tokens.isAt("+") || tokens.isAt("-")) {
                boolean minus = tokens.isAt("-");
                tokens.advance();
                terms.add(minus ? new Expression.Negation(product()) : product());
            }
            return terms.size() == 1 ? terms.get(0) : new Expression.Addition(terms);
        }

        private Expression product() {
            List<Expression> factors = new ArrayList<>(List.of(signed()));
            boolean divided = false;
            while (tokens.isAt("/") || tokens.isAt("*") || tokens.isAt("(") || tokens.kind() == Kind.NAME) {
                boolean divides = tokens.skip("/");
                boolean implied = !divides && !tokens.skip("*");
                if (implied && divided) {
                    throw tokens.error("a factor directly after a division is ambiguous; write * or use brackets");
                }
                factors.add(divides ? new Expression.Reciprocal(signed()) : signed());
                divided = divides;
            }
            return factors.size() == 1 ? factors.get(0) : new Expression.Multiplication(factors);
        }

        private Expression signed() {
            if (depth >= MAX_NESTING) {
                throw new LimitException("it is nested deeper than the limit of " + MAX_NESTING);
            }
            depth++;
            try {
                if (tokens.skip("-")) {
                    return new Expression.Negation(signed());
                }
                if (tokens.skip("+")) {
                    return signed();
                }
                Expression base = primary();
                return tokens.skip("^") ? new Expression.Power(base, signed()) : base;
            } finally {
                depth--;
            }
        }

        private Expression primary() {
            String token = tokens.token();
            if (tokens.kind() == Kind.NUMBER) {
                return number(token);
            }
            if (tokens.kind() == Kind.NAME) {
                tokens.advance();
                return tokens.isAt("(") && !token.equals("pi") ? call(token) : name(scope.resolve(token));
            }
            if (!tokens.skip("(")) {
                throw tokens.error(
                        "expected a number, a name or '('" + (token.isEmpty() ? "" : ", not '" + token + "'"));
            }
            Expression inner = sum();
            close();
            return inner;
        }

        private void close() {
            if (!tokens.skip(")")) {
                throw tokens.error("expected ')'");
            }
        }

        private Expression number(String token) {
            for (int at = 0; at < token.length(); at++) {
                if (Character.isLetter(token.charAt(at)) && scope.defines(token.substring(at))) {
                    throw tokens.error("'" + token + "' is a number, but could be a product with the parameter '"
                            + token.substring(at) + "'; write * or another exponent");
                }
            }
            int end = tokens.position() + token.length();
            tokens.advance();
            if (tokens.kind() == Kind.NAME && tokens.position() == end && continuesNumber(token, tokens.token())) {
                throw tokens.error("'" + token + tokens.token() + "' is not a number here; write it in decimal digits"
                        + " alone, or write * for a product");
            }
            return new Expression.Numeral(Fractions.parse(token));
        }

        /** Returns whether a name after digits is rather the rest of a number such as 0x1f, 0b11 or 1_000. */
        private boolean continuesNumber(String digits, String name) {
            boolean looksSo =
                    digits.equals("0") ? name.matches(AFTER_ZERO) : name.startsWith("_") && name.matches(DIGIT_GROUPS);
            return looksSo && !scope.defines(scope.resolve(name));
        }

        private Expression name(String name) {
            if (scope.defines(name)) {
                inParameter = true;
                Source definition = scope.definition(name);
                inParameter = false;
                return new Expression.Parameter(name, definition);
            }
            String folded = name.toLowerCase(Locale.ROOT);
            if (Builtin.RESERVED.contains(name)) {
                throw tokens.error("'" + name + "' needs its argument in brackets");
            }
            if (NOT_FINITE.contains(folded)) {
                throw new BadInputException("a value must be finite");
            }
            if (name.equals("t") || name.equals("tau") || name.equals("\u03c4")) {
                return Expression.Fixed.TIME;
            }
            return folded.equals("pi") ? Expression.Fixed.PI : new Expression.Symbol(name);
        }

        private Expression call(String name) {
            String folded = name.toLowerCase(Locale.ROOT);
            Builtin function = Builtin.named(folded);
            boolean isValue = name.equals("t") || (scope.defines(name) && !Builtin.RESERVED.contains(folded));
            if (isValue) {
                throw tokens.error("'" + name + "' is not a function; write * for a product"
                        + (function == null ? "" : ", or rename the parameter that hides the function"));
            }
            if (function == null) {
                throw tokens.error("unknown function '" + name + "'" + Spelling.hint(name, Builtin.NAMES) + " (known: "
                        + String.join(" ", Builtin.NAMES) + ")");
            }
            tokens.advance();
            List<Expression> arguments = new ArrayList<>();
            do {
                arguments.add(sum());
            } while (tokens.skip(","));
            if (tokens.isAt(")") && !function.accepts(arguments.size())) {
                throw tokens.error("'" + folded + "' takes " + function.argumentsInWords());
            }
            close();
            return new Expression.Call(function, arguments);
        }
    }
}
