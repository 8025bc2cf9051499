package dev.qpump.output.internal.text;

import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A table of numbers with some columns before and after them, as aligned text or as CSV. */
public final class Grid {
    private final List<List<String>> rows = new ArrayList<>();

    public Grid(List<String> before, List<String> numbered, List<String> after) {
        add(before, numbered, after);
    }

    public void add(List<String> before, List<String> numbers, List<String> after) {
        rows.add(Stream.of(before, numbers, after).flatMap(List::stream).toList());
    }

    public void add(List<String> before, Estimate numbers, List<String> after) {
        add(before, numbers.values().stream().map(BigDecimal::toPlainString).toList(), after);
    }

    /** Writes CSV for the format {@code csv}, and aligned text for any other. */
    public void write(Sink sink, String format) throws IOException {
        if (format.equals("csv")) {
            writeCsv(sink);
        } else {
            writeAligned(sink);
        }
    }

    public void writeCsv(Sink sink) throws IOException {
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner(",");
            for (String cell : row) {
                boolean negativeNumber = cell.matches("-[\\d./]+");
                line.add(negativeNumber ? cell : Csv.text(cell));
            }
            sink.line(line.toString());
        }
    }

    private void writeAligned(Sink sink) throws IOException {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                line.add(" ".repeat(widths[column] - cell.length()) + cell);
            }
            sink.line(line.toString().stripTrailing());
        }
    }
}
