package dev.qpump.output.internal.plots;

import dev.qpump.output.internal.svg.Markup;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets the name of a parameter as a paper would: {@code phi_2} as an italic Greek letter with a subscript. */
final class Symbols {
    /** In the order of Unicode, which has a final sigma before the other. */
    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu"
                            + " nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
                    .split(" ", -1));

    private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(?:_?(\\d+)|_([\\p{L}\\d]+))?");
    private static final int LONGEST = 36;

    private Symbols() {}

    /** Returns markup for SVG text. A name that is a word stays as it is. */
    static String typeset(String name) {
        Matcher parts = INDEXED.matcher(name);
        String letter = parts.matches() ? letter(parts.group(1)) : "";
        if (letter.length() != 1 || name.length() > LONGEST) {
            return Markup.escape(Markup.shorten(name, LONGEST));
        }
        String index = parts.group(2) != null ? parts.group(2) : parts.group(3);
        return Markup.fill("<tspan font-style='italic'>?</tspan>", letter)
                + (index == null ? "" : Markup.fill("<tspan dy='4' font-size='11.5'>?</tspan>", index));
    }

    private static String letter(String word) {
        int position = GREEK.indexOf(Character.toLowerCase(word.charAt(0)) + word.substring(1));
        if (position < 0) {
            return word;
        }
        char small = (char) ('\u03b1' + position);
        return String.valueOf(Character.isUpperCase(word.charAt(0)) ? Character.toUpperCase(small) : small);
    }
}
