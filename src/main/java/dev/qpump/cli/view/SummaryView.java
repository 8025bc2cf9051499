package dev.qpump.cli.view;

import dev.qpump.discriminant.Walls.Summary;
import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** The result of {@code cells --summary}. */
public final class SummaryView {
    private SummaryView() {}

    public static void write(Sink sink, String format, Summary summary) throws IOException {
        List<String> values = summary.values().stream().map(Fractions::format).toList();
        String counts = summary.cells() + "," + summary.nonzeroCells() + "," + summary.walls() + ",";
        switch (format) {
            case "text" ->
                sink.line("cells:          " + summary.cells())
                        .line("non-zero cells: " + summary.nonzeroCells())
                        .line("walls:          " + summary.walls())
                        .line("values:         " + (values.isEmpty() ? "none" : String.join(", ", values)));
            case "csv" -> sink.line("cells,nonzero_cells,walls,values").line(counts + String.join(" ", values));
            case "latex" -> {
                Latex.beginTable(
                        sink, "", "rrrp{0.5\\linewidth}", List.of("cells", "non-zero cells", "walls", "values"));
                sink.line(counts.replace(",", " & ")
                        + String.join(
                                ", ",
                                values.stream()
                                        .map(value -> "$" + Latex.fraction(value) + "$")
                                        .toList()) + " \\\\");
                Latex.endTable(sink);
            }
            default ->
                (format.equals("json") ? Json.document(sink) : Json.line(sink))
                        .field("cells", summary.cells())
                        .field("nonzero_cells", summary.nonzeroCells())
                        .field("walls", BigInteger.valueOf(summary.walls()))
                        .field("values", values)
                        .finish();
        }
    }
}
