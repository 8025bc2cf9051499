package dev.qpump.io.internal.text;

import dev.qpump.BadInputException;
import dev.qpump.internal.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table with a header row, as spreadsheets save it, read one row at a time. Its header also shows its delimiter. */
public final class HeadedTable {
    /** A title above the header is no longer than this. */
    public static final int TITLE_LINES = 30;

    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    private static final Map<String, String> SYNONYMS =
            Map.of("source", "from", "target", "to", "time", "t", "tau", "t", "\u03c4", "t");

    /** The columns that Gephi adds to the tables of nodes and links. */
    private static final List<String> GEPHI = List.of("type", "kind", "timeset", "timestamp", "interval");

    private final InputText source;
    private final RowSplitter rows;
    private final DecimalCommas decimals;
    private final List<String> header;
    private final int headerLine;
    private String[] cells = new String[0];

    /** The header is the first row that has the key column. Rows above it are a title. */
    public HeadedTable(TextBlocks blocks, String key) {
        source = blocks.first();
        String text = source.text();
        for (int start = 0, line = 1; start < text.length() && line <= TITLE_LINES; line++) {
            int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            String candidate = text.substring(start, end);
            for (char delimiter : DELIMITERS) {
                if (hasColumn(candidate, delimiter, key)) {
                    rows = new RowSplitter(blocks, start, line, delimiter);
                    decimals = new DecimalCommas(delimiter);
                    String[] names = rows.next();
                    header = names == null ? List.of() : List.of(names);
                    headerLine = line;
                    return;
                }
            }
            start = end + 1;
        }
        throw FileProblem.at(
                source.place(1), "the table needs a header row with a column '" + key + "'" + hint(text, key));
    }

    private static boolean hasColumn(String line, char delimiter, String key) {
        return Arrays.stream(line.split("[" + delimiter + "]", -1))
                .anyMatch(
                        cell -> folded(RowSplitter.trim(cell.replace("\"", ""))).equals(key));
    }

    private static String hint(String text, String key) {
        String first = text.lines().findFirst().orElse("");
        long rows = text.lines().filter(line -> !line.isBlank()).count();
        int columns = first.split("[,;\\t]", -1).length;
        if (key.equals("from") && columns > 2 && rows == columns) {
            return "; it looks like an adjacency matrix, which is not read: write one link a row";
        }
        return Spelling.hint(key, List.of(first.split("\\W+", -1))).isEmpty()
                ? ""
                : "; one of its names is nearly that";
    }

    private static String folded(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return SYNONYMS.getOrDefault(lower, lower);
    }

    /** Returns whether a column is for people alone. Any other unknown column could be a mistyped one. */
    public static boolean isRemark(String name) {
        return name.matches("(?i)(remark|comment|note|label|description)s?");
    }

    /** Returns the column names as they were typed. */
    public List<String> header() {
        return header;
    }

    /** Returns the position of a column in any case, or -1. */
    public int column(String name) {
        List<String> names = header.stream().map(HeadedTable::folded).toList();
        if (names.indexOf(name) != names.lastIndexOf(name)) {
            throw FileProblem.at(source.place(headerLine), "duplicate column '" + name + "'");
        }
        return names.indexOf(name);
    }

    /** Refuses a header that lacks a required column, or has one that is neither of these nor a remark. */
    public void requireColumns(List<String> required, List<String> optional) {
        List<String> known = new ArrayList<>(required);
        known.addAll(optional);
        for (String name : header) {
            if (!name.isEmpty() && !known.contains(folded(name)) && !isRemark(name) && !GEPHI.contains(folded(name))) {
                throw FileProblem.at(
                        source.place(headerLine),
                        "unknown column '" + name + "'" + Spelling.hint(name, known) + " (known: "
                                + String.join(", ", known) + ")");
            }
        }
        for (String name : required) {
            if (column(name) < 0) {
                throw FileProblem.at(source.place(headerLine), "the table needs a column '" + name + "'");
            }
        }
    }

    public String place() {
        return source.place(rows.line());
    }

    /** Returns the current row's cell, or null if it is absent or empty. */
    public @Nullable String optional(int column) {
        return column < 0 || column >= cells.length || cells[column].isEmpty() ? null : cells[column];
    }

    public String required(int column) {
        String cell = optional(column);
        if (cell == null) {
            throw new BadInputException("the cell in column '" + header.get(column) + "' is empty");
        }
        return cell;
    }

    /** Returns a cell that holds a number or an expression, with decimal points. */
    public @Nullable String value(int column) {
        String cell = optional(column);
        if (cell != null && cell.charAt(0) == '(' && cell.matches("\\([\\d.,]+\\)")) {
            throw new BadInputException("'" + cell
                    + "' could be a spreadsheet's way to write a negative number; use a minus sign, or no brackets");
        }
        return cell == null ? null : decimals.withPoints(cell);
    }

    /** Passes over empty rows and repeats of the header. A row may leave out a weight that is its last cell. */
    public void forEachRow(Consumer<HeadedTable> action) {
        List<String> named = new ArrayList<>(header);
        while (named.get(named.size() - 1).isEmpty()) {
            named.remove(named.size() - 1);
        }
        int least = named.size() - (column("weight") == named.size() - 1 ? 1 : 0);
        boolean gaps = named.lastIndexOf("") > 0;
        try {
            for (String[] row = rows.next(); row != null; row = rows.next()) {
                cells = row;
                boolean ordinary =
                        row.length == named.size() && !gaps && !row[0].isEmpty() && !row[0].equals(header.get(0));
                if (!ordinary) {
                    if (Arrays.stream(row).allMatch(String::isEmpty)
                            || List.of(row).equals(header)) {
                        continue;
                    }
                    requireFit(named, least);
                }
                action.accept(this);
            }
        } catch (BadInputException e) {
            throw FileProblem.at(place(), e);
        }
    }

    /** Only a first column may have cells but no name: the row numbers that pandas and R write. */
    private void requireFit(List<String> named, int least) {
        if (cells.length < least) {
            throw new BadInputException("the row has " + cells.length + " cells but the header has " + named.size());
        }
        for (int column = 1; column < cells.length; column++) {
            if (!cells[column].isEmpty()
                    && (column >= named.size() || named.get(column).isEmpty())) {
                throw new BadInputException("the cell '" + cells[column]
                        + "' is under no column name; put quotes round an expression with a comma, and write a decimal "
                        + "with a point");
            }
        }
    }
}
