package dev.qpump.protocol.internal.parsing;

import dev.qpump.BadInputException;
import java.util.List;

/** Splits a text into numbers, names and signs, as people type them: typographic signs become plain ones. */
public final class Tokeniser {
    /** What a token is. Any character that starts neither a number nor a name is a sign. */
    public enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    private static final char PI = '\u03c0';

    /** Dashes, signs of products and quotients, and spaces. Each stands for the plain one at its position. */
    private static final String TYPOGRAPHIC =
            "\u2212\u2013\u2010\u2011\u00b7\u00d7\u22c5\u2217\u00f7\u2044\u00a0\u202f\u2009";

    private static final String PLAIN = "----****//   ";
    private static final int QUOTED_LENGTH = 80;

    private final String text;
    private final List<String> pairedSigns;
    private int start;
    private int end;
    private Kind kind = Kind.END;
    private String token = "";

    /** Stands on the first token of an expression. */
    public Tokeniser(String expression) {
        this(expression, List.of());
    }

    /** Stands on the first token of a text whose language has signs of two characters, such as {@code <=}. */
    public Tokeniser(String expression, List<String> pairedSigns) {
        this.pairedSigns = pairedSigns;
        text = plain(expression);
        advance();
    }

    private static String plain(String expression) {
        char[] characters = expression.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            int typographic = characters[at] < 128 ? -1 : TYPOGRAPHIC.indexOf(characters[at]);
            characters[at] = typographic < 0 ? characters[at] : PLAIN.charAt(typographic);
        }
        return new String(characters);
    }

    /** Returns whether the whole text is one name. */
    public static boolean isName(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!(at == 0 ? startsName(text.charAt(at)) : continuesName(text.charAt(at)))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean startsName(char c) {
        return (Character.isLetter(c) && c != PI) || c == '_';
    }

    private static boolean continuesName(char c) {
        return startsName(c) || (c >= '0' && c <= '9') || (c >= '\u2080' && c <= '\u2089') || c == '\'';
    }

    /** Returns what the current token is. */
    public Kind kind() {
        return kind;
    }

    /** Returns the current token, which is empty at the end. {@code **} is given as {@code ^}. */
    public String token() {
        return token;
    }

    /** Returns the index in the text at which the current token starts, or the text's length at the end. */
    public int position() {
        return Math.min(start, text.length());
    }

    /** Returns whether the current token is this sign. */
    public boolean isAt(String sign) {
        return kind == Kind.SIGN && token.equals(sign);
    }

    /** Passes over the sign if it comes next. */
    public boolean skip(String sign) {
        boolean found = isAt(sign);
        if (found) {
            advance();
        }
        return found;
    }

    /** Moves to the next token. */
    public void advance() {
        start = end;
        while (Character.isWhitespace(charAt(start))) {
            start++;
        }
        end = start + 1;
        char c = charAt(start);
        if (start >= text.length()) {
            set(Kind.END, "");
        } else if (isDigit(start) || (c == '.' && isDigit(start + 1))) {
            end = endOfNumber();
            set(Kind.NUMBER, text.substring(start, end));
        } else if (startsName(c)) {
            while (continuesName(charAt(end))) {
                end++;
            }
            set(Kind.NAME, text.substring(start, end));
        } else if (c == '*' && charAt(end) == '*') {
            end++;
            set(Kind.SIGN, "^");
        } else if (end < text.length() && pairedSigns.contains(text.substring(start, end + 1))) {
            end++;
            set(Kind.SIGN, text.substring(start, end));
        } else if (c == PI) {
            set(Kind.NAME, "pi");
        } else {
            set(Kind.SIGN, Character.toString(text.codePointAt(start)));
        }
    }

    private int endOfNumber() {
        int at = afterDigits(start);
        at = charAt(at) == '.' ? afterDigits(at + 1) : at;
        int exponent = charAt(at + 1) == '-' || charAt(at + 1) == '+' ? at + 2 : at + 1;
        return "eEdD".indexOf(charAt(at)) >= 0 && isDigit(exponent) ? afterDigits(exponent) : at;
    }

    private int afterDigits(int from) {
        int at = from;
        while (isDigit(at)) {
            at++;
        }
        return at;
    }

    private boolean isDigit(int at) {
        return charAt(at) >= '0' && charAt(at) <= '9';
    }

    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private void set(Kind newKind, String newToken) {
        kind = newKind;
        token = newToken;
    }

    /** Returns the expression for a message, shortened if it is long. */
    static String quoted(String expression) {
        String text = plain(expression);
        return "'" + (text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...") + "'";
    }

    /** Returns a complaint about the current token. */
    public BadInputException error(String cause) {
        return new BadInputException((kind == Kind.END ? "at the end" : "at character " + (start + 1)) + ": " + cause);
    }
}
