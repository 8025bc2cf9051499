package dev.qpump.io.internal.edgelist;

import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.text.RowSplitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of an edge list, without its comment.
 *
 * @param number its number in the file
 * @param fields the nodes and the values
 * @param attributes what follows them in braces, or an empty text
 */
record EdgeLine(int number, List<String> fields, String attributes) {
    static final Pattern NUMBER = Pattern.compile("[-+\u2212]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?(/\\d++)?");

    private static final Pattern WORD = Pattern.compile("\"[^\"]++\"(?![^\\s\\p{Z}])|[^\\s\\p{Z}]++");
    private static final Pattern COMMENT_OR_ATTRIBUTES =
            Pattern.compile("^[#%]|[\\s\\p{Z}](?:#|(?<attributes>\\{)(?=\\s*(?:['\"}]|\\w+\\s*:)))");
    private static final Pattern BARRIER_AND_WEIGHT = Pattern.compile("(\\S*[\\w).]) +([\\d.][\\d./eE-]*)");

    /** Returns the fields after the two nodes. */
    List<String> values() {
        return fields.subList(Math.min(2, fields.size()), fields.size());
    }

    /** Returns whether it has two nodes, and at most a barrier and a weight that may be positive. */
    boolean fitsEdgeList() {
        List<String> values = values();
        if (values.size() == 2) {
            boolean negativeOrZeroWeight = values.get(1).matches("-.*|[0.]+(e.*)?");
            return !negativeOrZeroWeight;
        }
        return fields.size() >= 2 && values.size() < 2;
    }

    /** Returns the lines that say something. Where a line has tabs they divide it, so names may have spaces. */
    static List<EdgeLine> allIn(InputText source, ModelAssembly assembly) {
        List<EdgeLine> byBlanks = new ArrayList<>();
        List<EdgeLine> byTabs = new ArrayList<>();
        EdgeLine ambiguous = null;
        boolean namesHaveSpaces = false;
        int number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            number++;
            String line = RowSplitter.trim(lines.next());
            Matcher end = COMMENT_OR_ATTRIBUTES.matcher(line);
            boolean cut = mayHoldMore(line) && end.find();
            String attributes = cut && end.group("attributes") != null ? line.substring(end.start("attributes")) : "";
            String plain = cut ? RowSplitter.trim(line.substring(0, end.start())) : line;
            if (plain.isEmpty()) {
                continue;
            }
            EdgeLine words = new EdgeLine(number, words(plain), attributes);
            EdgeLine cells = plain.indexOf('\t') < 0 ? words : new EdgeLine(number, cells(plain), attributes);
            boolean sameNodes = words.nodes().equals(cells.nodes());
            if (!sameNodes) {
                if (!words.hasNumericValues()) {
                    namesHaveSpaces = true;
                } else if (ambiguous == null) {
                    ambiguous = words;
                }
            }
            byBlanks.add(sameNodes ? cells : words);
            byTabs.add(cells);
        }
        if (ambiguous != null && !namesHaveSpaces) {
            assembly.doubt("tabs", source.place(ambiguous.number), ambiguous.mixedWarning());
        }
        return namesHaveSpaces ? byTabs : byBlanks;
    }

    /** Spares most lines the search for a comment or attributes. */
    private static boolean mayHoldMore(String line) {
        return line.startsWith("%") || line.contains("#") || line.contains("{");
    }

    private String mixedWarning() {
        return "the line mixes tabs and spaces, and is read as a link from '" + fields.get(0) + "' to '" + fields.get(1)
                + "' with the barrier " + fields.get(2) + "; put quotes round a name with a space";
    }

    private static List<String> words(String line) {
        if (line.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '"') && !line.contains("  ")) {
            return List.of(line.split(" ", -1));
        }
        return WORD.matcher(line).results().map(word -> unquoted(word.group())).toList();
    }

    private static String unquoted(String field) {
        boolean quoted = field.length() > 2 && field.startsWith("\"") && field.indexOf('"', 1) == field.length() - 1;
        return quoted ? field.substring(1, field.length() - 1) : field;
    }

    private List<String> nodes() {
        return fields.subList(0, Math.min(2, fields.size()));
    }

    private boolean hasNumericValues() {
        return fitsEdgeList()
                && attributes.isEmpty()
                && !values().isEmpty()
                && values().stream().allMatch(value -> NUMBER.matcher(value).matches());
    }

    /** Several tabs in a row align columns. A barrier and a weight may share the last cell. */
    private static List<String> cells(String line) {
        List<String> cells = Arrays.stream(line.split("\t", -1))
                .map(cell -> unquoted(RowSplitter.trim(cell).replace('\u00a0', ' ')))
                .filter(cell -> !cell.isEmpty())
                .toList();
        Matcher both = BARRIER_AND_WEIGHT.matcher(cells.get(cells.size() - 1));
        return cells.size() == 3 && both.matches()
                ? List.of(cells.get(0), cells.get(1), both.group(1), both.group(2))
                : cells;
    }
}
