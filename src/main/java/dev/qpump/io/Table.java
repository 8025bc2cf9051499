package dev.qpump.io;

import dev.qpump.BadInputException;
import dev.qpump.internal.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** A CSV table with a header row, read one row at a time. */
final class Table {
    private final Source source;
    private final List<String> known;
    private final int required;
    private int @Nullable [] columns;
    private int width;
    private String[] cells = new String[0];
    private long line;

    /** Of the known columns, the given number at the front must be present. */
    Table(Source source, List<String> known, int required) {
        this.source = source;
        this.known = known;
        this.required = required;
    }

    String place() {
        return source.place(line);
    }

    /** Returns the current row's cell in one of the known columns, or null if it is absent or empty. */
    @Nullable
    String optional(int column) {
        int position = columns == null ? -1 : columns[column];
        return position < 0 || cells[position].isEmpty() ? null : cells[position];
    }

    String required(int column) {
        String cell = optional(column);
        if (cell == null) {
            throw new BadInputException("the cell in column '" + known.get(column) + "' is empty");
        }
        return cell;
    }

    void forEachRow(Consumer<Table> action) {
        try (CSVParser parser = CSVParser.parse(
                source.text(), CSVFormat.DEFAULT.builder().setTrim(true).get())) {
            parser.forEach(row -> {
                line = parser.getCurrentLineNumber();
                cells = row.values();
                if (columns == null) {
                    readHeader();
                } else if (cells.length != width) {
                    throw new BadInputException("the row has " + cells.length + " cells but the header has " + width
                            + (cells.length > width ? "; put quotes round an expression with a comma" : ""));
                } else {
                    action.accept(this);
                }
            });
        } catch (BadInputException e) {
            throw FileProblem.at(place(), e);
        } catch (IOException | UncheckedIOException e) {
            throw FileProblem.at(source.place(line + 1), "not valid CSV: a quote is not closed, or text follows it");
        }
        if (columns == null) {
            throw FileProblem.at(source.name(), "the table is empty");
        }
    }

    private void readHeader() {
        List<String> names = List.of(cells).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException("unknown column '" + name + "'" + Spelling.hint(name, known) + " (known: "
                        + String.join(", ", known) + ")");
            }
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new BadInputException("duplicate column '" + name + "'");
            }
        }
        for (String name : known.subList(0, required)) {
            if (!names.contains(name)) {
                throw new BadInputException("the table needs a column '" + name + "'");
            }
        }
        width = cells.length;
        columns = known.stream().mapToInt(names::indexOf).toArray();
    }
}
