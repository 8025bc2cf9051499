package dev.qpump.io.internal.edgelist;

import dev.qpump.BadInputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes of a link as Python prints them. What is nested in a value stays part of that value. */
final class PythonDictionary {
    private static final Pattern FRACTION = Pattern.compile("Fraction\\((-?\\d+), *(\\d+)\\)");
    private static final Pattern WRAPPED = Pattern.compile("(?:(?:np|numpy)\\.\\w+|Decimal)\\((.*)\\)");

    private final String text;
    private int at = 1;

    private PythonDictionary(String text) {
        this.text = text;
    }

    /** Returns the entries of a text that starts with a brace. None has no value. */
    static Map<String, String> parse(String text) {
        PythonDictionary dictionary = new PythonDictionary(text);
        Map<String, String> entries = new LinkedHashMap<>();
        do {
            String key = dictionary.upTo(":}");
            if (text.charAt(dictionary.at - 1) == ':') {
                entries.put(plain(key), plain(dictionary.upTo(",}")));
            } else if (!key.isEmpty()) {
                throw new BadInputException("the attribute " + key + " has no value");
            }
        } while (text.charAt(dictionary.at - 1) != '}');
        String rest = text.substring(dictionary.at).strip();
        if (!rest.isEmpty() && !rest.startsWith("#")) {
            throw new BadInputException("more follows the '}' that closes the attributes");
        }
        return entries;
    }

    /** Returns the text before the next of some signs that is outside brackets and quotes, and passes that sign. */
    private String upTo(String signs) {
        int start = at;
        for (int depth = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (depth == 0 && signs.indexOf(c) >= 0) {
                return text.substring(start, at++).strip();
            }
            if (c == '\'' || c == '"') {
                skipString(c);
            }
            depth += "{[(".indexOf(c) >= 0 ? 1 : 0;
            depth -= "}])".indexOf(c) >= 0 ? 1 : 0;
        }
        throw new BadInputException("the attributes are not closed by '}'");
    }

    private void skipString(char quote) {
        at++;
        while (at < text.length() && text.charAt(at) != quote) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
    }

    private static String plain(String value) {
        Matcher fraction = FRACTION.matcher(value);
        if (fraction.matches()) {
            return fraction.group(1) + "/" + fraction.group(2);
        }
        Matcher wrapped = WRAPPED.matcher(value);
        String bare = wrapped.matches() ? wrapped.group(1) : value;
        if (bare.length() >= 2 && "'\"".indexOf(bare.charAt(0)) >= 0 && bare.endsWith(bare.substring(0, 1))) {
            return bare.substring(1, bare.length() - 1).replace("\\'", "'");
        }
        return bare.equals("None") ? "" : bare;
    }
}
