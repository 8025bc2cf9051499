package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Spelling;
import dev.qpump.protocol.Tokens.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads one expression straight into its normal form, by recursive descent. */
final class ExpressionParser {
    static final int MAX_NESTING = 200;
    static final int MAX_LENGTH = 100_000;

    private static final List<String> FUNCTIONS =
            List.of("sin", "cos", "exp", "log", "ln", "sqrt", "tanh", "abs", "min", "max");
    private static final List<String> NOT_FINITE = List.of("nan", "inf", "infinity");

    /** The depth of brackets and signs, counted across the parameters that an expression leads into. */
    static final class Nesting {
        private int depth;
    }

    private final Tokens tokens;
    private final Parameters parameters;
    private final Nesting nesting;

    /** A fault inside a parameter is reported where that parameter is defined, not in every expression that uses it. */
    private boolean inParameter;

    ExpressionParser(String text, Parameters parameters, Nesting nesting) {
        if (text.length() > MAX_LENGTH) {
            throw new LimitException("an expression is longer than the limit of " + MAX_LENGTH + " characters");
        }
        tokens = new Tokens(text);
        this.parameters = parameters;
        this.nesting = nesting;
    }

    static boolean isReserved(String name) {
        return name.equals("t") || name.equals("pi") || FUNCTIONS.contains(name);
    }

    Curve parse() {
        try {
            Curve result = sum();
            if (tokens.isAt(",")) {
                throw tokens.error("unexpected ','; write a decimal with a point");
            }
            if (tokens.kind() != Kind.END) {
                throw tokens.error("unexpected '" + tokens.token() + "'");
            }
            return result;
        } catch (BadInputException e) {
            throw inParameter ? e : e.at(tokens.quoted());
        }
    }

    private Curve sum() {
        Curve sum = product();
        while (tokens.isAt("+") || tokens.isAt("-")) {
            boolean minus = tokens.isAt("-");
            tokens.advance();
            sum = sum.combine(product(), minus ? Form::subtract : Form::add);
        }
        return sum;
    }

    private Curve product() {
        Curve product = signed();
        boolean divided = false;
        while (true) {
            if (tokens.skip("/")) {
                product = Operations.divide(product, signed());
                divided = true;
            } else if (tokens.skip("*")) {
                product = product.combine(signed(), Form::multiply);
                divided = false;
            } else if (tokens.kind() != Kind.NAME && !tokens.isAt("(")) {
                return product;
            } else if (divided) {
                throw tokens.error("a factor directly after a division is ambiguous; write * or use brackets");
            } else {
                product = product.combine(signed(), Form::multiply);
            }
        }
    }

    private Curve signed() {
        if (nesting.depth >= MAX_NESTING) {
            throw new LimitException("it is nested deeper than the limit of " + MAX_NESTING);
        }
        nesting.depth++;
        try {
            if (tokens.skip("-")) {
                return signed().map(Form::negate);
            }
            if (tokens.skip("+")) {
                return signed();
            }
            Curve base = primary();
            return tokens.skip("^") ? Operations.power(base, signed()) : base;
        } finally {
            nesting.depth--;
        }
    }

    private Curve primary() {
        String token = tokens.token();
        if (tokens.kind() == Kind.NUMBER) {
            return number(token);
        }
        if (tokens.kind() == Kind.NAME) {
            tokens.advance();
            return tokens.isAt("(") && !token.equals("pi") ? call(token) : name(parameters.resolve(token));
        }
        if (!tokens.skip("(")) {
            throw tokens.error("expected a number, a name or '('" + (token.isEmpty() ? "" : ", not '" + token + "'"));
        }
        Curve inner = sum();
        close();
        return inner;
    }

    private void close() {
        if (!tokens.skip(")")) {
            throw tokens.error("expected ')'");
        }
    }

    private Curve number(String token) {
        for (int at = 0; at < token.length(); at++) {
            if (token.charAt(at) > '9' && parameters.defines(token.substring(at))) {
                throw tokens.error("'" + token + "' is a number, but could be a product with the parameter '"
                        + token.substring(at) + "'; write * or another exponent");
            }
        }
        tokens.advance();
        return Curve.of(Form.of(Fractions.parse(token)));
    }

    private Curve name(String name) {
        if (parameters.defines(name)) {
            inParameter = true;
            Curve value = parameters.valueOf(name).curve();
            inParameter = false;
            return value;
        }
        String folded = name.toLowerCase(Locale.ROOT);
        if (FUNCTIONS.contains(name)) {
            throw tokens.error("'" + name + "' needs its argument in brackets");
        }
        if (NOT_FINITE.contains(folded)) {
            throw new BadInputException("a value must be finite");
        }
        if (name.equals("t") || name.equals("tau") || name.equals("\u03c4")) {
            return Curve.of(Form.TIME);
        }
        return Curve.of(folded.equals("pi") ? Form.PI : Form.of(new Atom(Atom.Kind.SYMBOL, Form.ZERO, 0, name)));
    }

    private Curve call(String name) {
        String function = name.toLowerCase(Locale.ROOT);
        if (!FUNCTIONS.contains(function)) {
            throw tokens.error(
                    parameters.defines(name) || name.equals("t")
                            ? "'" + name + "' is not a function; write * for a product"
                            : "unknown function '" + name + "'" + Spelling.hint(name, FUNCTIONS) + " (known: "
                                    + String.join(" ", FUNCTIONS) + ")");
        }
        tokens.advance();
        List<Curve> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (tokens.skip(","));
        boolean several = function.equals("min") || function.equals("max");
        if (tokens.isAt(")") && several == (arguments.size() == 1)) {
            throw tokens.error("'" + function + "' takes " + (several ? "two or more arguments" : "one argument"));
        }
        close();
        return apply(function, arguments);
    }

    private static Curve apply(String function, List<Curve> arguments) {
        Curve x = arguments.get(0);
        return switch (function) {
            case "sin" -> x.map(Elementary::sin);
            case "cos" -> x.map(Elementary::cos);
            case "exp" -> x.map(Elementary::exp);
            case "tanh" -> x.map(Elementary::tanh);
            case "log", "ln" -> Operations.log(x);
            case "sqrt" -> Operations.power(x, Curve.of(Form.of(BigFraction.of(1, 2))));
            case "abs" -> Operations.abs(x);
            default ->
                arguments.stream()
                        .skip(1)
                        .reduce(x, (a, b) -> Operations.extreme(a, b, function.equals("max") ? 1 : -1));
        };
    }
}
