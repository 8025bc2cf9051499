package dev.qpump.io.internal.dot;

import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words and signs of DOT. A quoted or HTML string is a word, but never a keyword. */
final class DotTokens {
    private static final Pattern GAP = Pattern.compile("(?d)\\s++|//.*+|#.*+|/\\*(?s:.*?)\\*/");
    private static final Pattern WORD = Pattern.compile("-?[\\w.\\x{80}-\\x{10ffff}]++");

    /** What Graphviz reads as one word without quotes. */
    private static final Pattern ID = Pattern.compile("-?(?:\\.\\d++|\\d++\\.?\\d*+)|[^-.\\d][^.]*+");

    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\.");

    private final InputText source;
    private final String text;
    private final Matcher gap;
    private final Matcher word;
    private int at;
    /** The position up to which lines have been counted. */
    private int counted;

    private int line = 1;
    private String token = "";
    private boolean isWord;
    private boolean isQuoted;

    DotTokens(InputText source) {
        this.source = source;
        text = source.text();
        gap = GAP.matcher(text).useAnchoringBounds(false);
        word = WORD.matcher(text);
        advance();
    }

    String place() {
        return source.place(line);
    }

    /** Returns the current word if Graphviz would cut it in two, as it does {@code 2a}. */
    Optional<String> badlyDelimited() {
        return isWord && !isQuoted && !ID.matcher(token).matches() ? Optional.of(token) : Optional.empty();
    }

    boolean atEnd() {
        return token.isEmpty() && !isWord;
    }

    boolean isAt(String sign) {
        return !isQuoted && token.toLowerCase(Locale.ROOT).equals(sign);
    }

    boolean skip(String sign) {
        boolean found = isAt(sign);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String sign) {
        if (!skip(sign)) {
            throw unexpected("'" + sign + "'");
        }
    }

    String word() {
        if (!isWord) {
            throw unexpected("a name or a value");
        }
        StringBuilder value = new StringBuilder(token);
        boolean joinable = isQuoted;
        advance();
        while (joinable && skip("+")) {
            if (!isQuoted) {
                throw unexpected("a string");
            }
            value.append(token);
            advance();
        }
        return value.toString();
    }

    FileProblem unexpected(String wanted) {
        return FileProblem.at(
                place(),
                "not valid DOT: expected " + wanted
                        + (atEnd() ? " before the end" : "; a value such as an expression or 1e-3 needs quotes"));
    }

    private void advance() {
        while (gap.region(at, text.length()).lookingAt()) {
            at = gap.end();
        }
        for (; counted < at; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        isQuoted = text.startsWith("\"", at) || text.startsWith("<", at);
        isWord = isQuoted || word.region(at, text.length()).lookingAt();
        int start = at;
        if (isQuoted) {
            at = text.charAt(at) == '"' ? endOfString() : endOfHtml();
            String inside = text.substring(start + 1, at - 1);
            token = text.charAt(start) == '"' ? unescaped(inside) : inside;
        } else {
            at = isWord ? word.end() : endOfSign();
            token = text.substring(start, at);
        }
    }

    /** A backslash escapes only a quote or a line's end, and otherwise stays, with what follows it. */
    private static String unescaped(String inside) {
        return ESCAPE.matcher(inside).replaceAll(escape -> switch (escape.group()) {
            case "\\\n" -> "";
            case "\\\"" -> "\"";
            default -> Matcher.quoteReplacement(escape.group());
        });
    }

    private int endOfSign() {
        boolean joinsNodes = text.startsWith("--", at) || text.startsWith("->", at);
        return Math.min(text.length(), at + (joinsNodes ? 2 : 1));
    }

    private int endOfString() {
        for (int end = at + 1; end < text.length(); end += text.charAt(end) == '\\' ? 2 : 1) {
            if (text.charAt(end) == '"') {
                return end + 1;
            }
        }
        throw FileProblem.at(place(), "not valid DOT: a quote is not closed");
    }

    private int endOfHtml() {
        for (int end = at, depth = 0; end < text.length(); end++) {
            if (text.charAt(end) == '<') {
                depth++;
            } else if (text.charAt(end) == '>' && --depth == 0) {
                return end + 1;
            }
        }
        throw FileProblem.at(place(), "not valid DOT: a '<' is not closed");
    }
}
