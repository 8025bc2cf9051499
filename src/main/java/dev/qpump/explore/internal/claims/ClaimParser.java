package dev.qpump.explore.internal.claims;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Spelling;
import dev.qpump.protocol.internal.parsing.Tokeniser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a claim by precedence climbing. A truth value is held as 0 or 1, but is never mixed with numbers. */
final class ClaimParser {
    /** Far more than anyone types, and few enough that the recursion is safe. */
    static final int MAX_TOKENS = 500;

    private static final List<String> PAIRED_SIGNS = List.of("<=", ">=", "==", "!=", "=>", "&&", "||");
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("==", "="),
            Map.entry("&&", "and"),
            Map.entry("||", "or"),
            Map.entry("!", "not"),
            Map.entry("=>", "implies"),
            Map.entry("|", "divides"),
            Map.entry("\u2264", "<="),
            Map.entry("\u2265", ">="),
            Map.entry("\u2260", "!="));

    /** The operators, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("implies"),
            List.of("or"),
            List.of("and"),
            List.of("=", "!=", "<", "<=", ">", ">=", "divides", "in"),
            List.of("+", "-"),
            List.of("*", "/", "%"),
            List.of("^"));

    /** Indices of the levels. Those below the comparisons join truth values. */
    private static final int IMPLICATION = 0;

    private static final int COMPARISON = 3;
    private static final int POWER = 6;

    private record Token(Tokeniser.Kind kind, String text, int start) {}

    private record ClaimPart(boolean logical, Function<Situation, BigFraction> of) {
        static ClaimPart truth(Predicate<Situation> test) {
            return new ClaimPart(true, situation -> test.test(situation) ? BigFraction.ONE : BigFraction.ZERO);
        }

        boolean holds(Situation situation) {
            return of.apply(situation).signum() != 0;
        }
    }

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Set<Quantity> named = EnumSet.noneOf(Quantity.class);
    private int next;

    ClaimParser(String text) {
        this.text = text;
        for (Tokeniser words = new Tokeniser(text, PAIRED_SIGNS); words.kind() != Tokeniser.Kind.END; words.advance()) {
            if (tokens.size() == MAX_TOKENS) {
                throw new LimitException("the claim is longer than the limit of " + MAX_TOKENS + " words and signs");
            }
            tokens.add(new Token(words.kind(), words.token(), words.position()));
        }
    }

    Predicate<Situation> parse() {
        ClaimPart claim = operand(IMPLICATION, true);
        if (next < tokens.size()) {
            throw error(next, "unexpected '" + tokens.get(next).text + "'");
        }
        return claim::holds;
    }

    /** Returns the quantities that have been read. */
    Set<Quantity> named() {
        return named;
    }

    private String peek() {
        String token = next < tokens.size() ? tokens.get(next).text.toLowerCase(Locale.ROOT) : "";
        return SPELLINGS.getOrDefault(token, token);
    }

    private boolean skip(String token) {
        if (!peek().equals(token)) {
            return false;
        }
        next++;
        return true;
    }

    private void expect(String token) {
        if (!skip(token)) {
            throw error(next, "expected '" + token + "'");
        }
    }

    private ClaimPart operand(int level, boolean logical) {
        int start = next;
        ClaimPart value = expression(level);
        if (level == IMPLICATION && next < tokens.size() && !value.logical && logical) {
            throw error(
                    next,
                    "expected a comparison, not '" + tokens.get(next).text + "'"
                            + Spelling.hint(peek(), LEVELS.get(COMPARISON)));
        }
        return typed(value, logical, start);
    }

    private ClaimPart typed(ClaimPart value, boolean logical, int start) {
        if (value.logical != logical) {
            throw error(
                    start,
                    logical
                            ? "expected something true or false, such as 'current <= 1', not a number"
                            : "expected a number, not a comparison; join comparisons with 'and'");
        }
        return value;
    }

    private ClaimPart expression(int least) {
        int start = next;
        ClaimPart left = primary();
        for (int level = levelOf(peek()); level >= least; level = levelOf(peek())) {
            String operator = peek();
            next++;
            ClaimPart first = typed(left, level < COMPARISON, start);
            if (operator.equals("in")) {
                List<ClaimPart> set = arguments("{", "}");
                left = ClaimPart.truth(situation -> set.stream()
                        .anyMatch(member -> member.of.apply(situation).equals(first.of.apply(situation))));
            } else {
                boolean groupsFromTheRight = level == IMPLICATION || level == POWER;
                ClaimPart second = operand(groupsFromTheRight ? level : level + 1, level < COMPARISON);
                left = join(operator, level, first, second);
            }
        }
        return left;
    }

    private static int levelOf(String token) {
        int level = LEVELS.size() - 1;
        while (level >= 0 && !LEVELS.get(level).contains(token)) {
            level--;
        }
        return level;
    }

    private static ClaimPart join(String operator, int level, ClaimPart a, ClaimPart b) {
        if (level < COMPARISON) {
            return ClaimPart.truth(
                    switch (operator) {
                        case "and" -> situation -> a.holds(situation) && b.holds(situation);
                        case "or" -> situation -> a.holds(situation) || b.holds(situation);
                        default -> situation -> !a.holds(situation) || b.holds(situation);
                    });
        }
        return new ClaimPart(level == COMPARISON, applied(operator, a.of, b.of));
    }

    private static Function<Situation, BigFraction> applied(
            String name, Function<Situation, BigFraction> a, Function<Situation, BigFraction> b) {
        BinaryOperator<BigFraction> operation = ClaimOperations.binary(name);
        return situation -> operation.apply(a.apply(situation), b.apply(situation));
    }

    private ClaimPart primary() {
        String token = peek();
        int position = next++;
        if (token.equals("not")) {
            ClaimPart inner = operand(COMPARISON, true);
            return ClaimPart.truth(situation -> !inner.holds(situation));
        }
        if (token.equals("-")) {
            return new ClaimPart(false, operand(POWER, false).of.andThen(BigFraction::negate));
        }
        if (token.equals("(")) {
            ClaimPart inner = expression(IMPLICATION);
            expect(")");
            return inner;
        }
        if (isOfKind(position, Tokeniser.Kind.NUMBER)) {
            BigFraction number = Fractions.parse(token);
            return new ClaimPart(false, situation -> number);
        }
        if (Quantity.WORDS.contains(token)) {
            Quantity quantity = Quantity.valueOf(token.toUpperCase(Locale.ROOT));
            named.add(quantity);
            return new ClaimPart(false, quantity::in);
        }
        return call(token, position);
    }

    private ClaimPart call(String name, int position) {
        if (!ClaimOperations.FUNCTIONS.contains(name)) {
            throw unknown(name, position);
        }
        List<ClaimPart> arguments = arguments("(", ")");
        if (name.equals("abs")) {
            if (arguments.size() != 1) {
                throw error(position, "'abs' takes one argument");
            }
            return new ClaimPart(false, arguments.get(0).of.andThen(BigFraction::abs));
        }
        if (arguments.size() < 2) {
            throw error(position, "'" + name + "' takes two arguments or more");
        }
        return arguments.stream()
                .reduce((a, b) -> new ClaimPart(false, applied(name, a.of, b.of)))
                .orElseThrow();
    }

    private BadInputException unknown(String name, int position) {
        List<String> known = Stream.of(Quantity.WORDS, ClaimOperations.FUNCTIONS, ParsedClaim.THEOREMS.keySet())
                .flatMap(Collection::stream)
                .toList();
        String nearestTheorem = Spelling.hint(text, ParsedClaim.THEOREMS.keySet());
        String hint = nearestTheorem.isEmpty() ? Spelling.hint(name, known) : nearestTheorem;
        String cause = isOfKind(position, Tokeniser.Kind.NAME)
                ? "unknown name '" + name + "'" + hint
                : "expected a number, a name or '('";
        return error(position, cause + " (known: " + String.join(", ", known) + ")");
    }

    private boolean isOfKind(int position, Tokeniser.Kind kind) {
        return position < tokens.size() && tokens.get(position).kind == kind;
    }

    private List<ClaimPart> arguments(String open, String close) {
        expect(open);
        List<ClaimPart> arguments = new ArrayList<>();
        do {
            arguments.add(operand(IMPLICATION, false));
        } while (skip(","));
        expect(close);
        return arguments;
    }

    private BadInputException error(int token, String cause) {
        int at = token < tokens.size() ? tokens.get(token).start : text.length();
        return new BadInputException(
                "at character " + (at + 1) + " of the claim: " + cause + "\n  " + text + "\n  " + " ".repeat(at) + "^");
    }
}
