package dev.qpump.output;

import dev.qpump.BadInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A format in which results are written, always as UTF-8 with line feeds. */
public enum OutputFormat {
    /** Plain text for people. */
    TEXT,
    /** One JSON object. */
    JSON,
    /** JSON Lines: one object a line. */
    JSONL,
    /** Comma-separated values under a line of headings. */
    CSV,
    /** A whole document for pdflatex. */
    LATEX;

    /**
     * Returns the format with a name, in either case.
     *
     * @throws BadInputException if there is none
     */
    public static OutputFormat named(String name) {
        for (OutputFormat format : values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        String known = Arrays.stream(values()).map(OutputFormat::toString).collect(Collectors.joining(", "));
        throw new BadInputException("unknown format '" + name + "' (known: " + known + ")");
    }

    /** Returns the name that {@code --format} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
