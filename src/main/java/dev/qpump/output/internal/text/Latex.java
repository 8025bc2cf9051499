package dev.qpump.output.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Pieces of a LaTeX document that plain pdflatex compiles. */
public final class Latex {
    private static final List<String> GREEK = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma"
                            + " sigma tau upsilon phi chi psi omega")
                    .split(" ", -1));
    private static final String ACCENTED =
            "\u00c0\u00c1\u00c2\u00c4\u00c5\u00c7\u00c8\u00c9\u00d1\u00d6\u00d8\u00dc\u00df\u00e0\u00e1\u00e2"
                    + "\u00e4\u00e5\u00e7\u00e8\u00e9\u00ea\u00ed\u00f1\u00f3\u00f4\u00f6\u00f8\u00fa\u00fc";

    private Latex() {}

    /** Returns a user's text for text mode. A character that plain LaTeX lacks is shown by its code point. */
    public static String text(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> escaped.append(character(c)));
        return escaped.toString();
    }

    private static String character(int c) {
        if (c >= '\u03b1' && c <= '\u03c9') {
            return "$\\" + GREEK.get(c - '\u03b1') + "$";
        }
        if ("\\^~<>|\"_{}`".indexOf(c) >= 0) {
            return "\\texttt{\\char" + c + "}";
        }
        if ("#$%&".indexOf(c) >= 0) {
            return "\\" + (char) c;
        }
        if ("[]*-".indexOf(c) >= 0) {
            return "{" + (char) c + "}";
        }
        return (c >= ' ' && c < 127) || ACCENTED.indexOf(c) >= 0
                ? Character.toString(c)
                : String.format(Locale.ROOT, "{[U+%04X]}", c);
    }

    /** Returns an exact number, given as {@code -2/3}, for math mode. */
    public static String fraction(String exact) {
        int slash = exact.indexOf('/');
        int start = exact.startsWith("-") ? 1 : 0;
        return slash < 0
                ? exact
                : exact.substring(0, start) + "\\frac{" + exact.substring(start, slash) + "}{"
                        + exact.substring(slash + 1) + "}";
    }

    /** Starts a document that holds one table of any length, with the given column types and headings. */
    public static void beginTable(Sink sink, String title, String columns, List<String> headings) throws IOException {
        sink.line("\\documentclass{article}")
                .line("\\usepackage{array,longtable}")
                .line("\\usepackage[landscape,margin=15mm]{geometry}")
                .line("\\renewcommand{\\arraystretch}{1.3}")
                .line("\\begin{document}");
        if (!title.isEmpty()) {
            sink.line("\\begin{center}\\large " + text(title) + "\\end{center}");
        }
        sink.line("\\begin{longtable}{" + columns + "}")
                .line("\\hline")
                .line(String.join(" & ", headings) + " \\\\")
                .line("\\hline")
                .line("\\endhead");
    }

    /** Ends that document. */
    public static void endTable(Sink sink) throws IOException {
        sink.line("\\hline").line("\\end{longtable}").line("\\end{document}");
    }
}
