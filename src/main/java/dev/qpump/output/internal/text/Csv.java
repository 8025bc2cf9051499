package dev.qpump.output.internal.text;

import org.apache.commons.csv.CSVFormat;

/** Cells of a CSV table. */
public final class Csv {
    private Csv() {}

    /** Returns a user's text as one cell. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static String text(String text) {
        boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        return text.isEmpty() ? "" : CSVFormat.DEFAULT.format(formula ? "'" + text : text);
    }
}
