package dev.qpump.output;

import dev.qpump.discriminant.TableSummary;
import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes what a table of cells comes to. */
public final class SummaryWriter {
    /** A count with its name for programs and for people. */
    private record Count(String key, String heading, BigInteger value) {}

    private static final int HEADING_WIDTH = "non-zero cells: ".length();

    private final List<Count> counts = new ArrayList<>();
    private final List<String> values;

    private SummaryWriter(TableSummary summary) {
        counts.add(new Count("cells", "cells", summary.cells()));
        counts.add(new Count("nonzero_cells", "non-zero cells", summary.nonzeroCells()));
        counts.add(new Count("walls", "walls", summary.walls()));
        summary.orbits().ifPresent(orbits -> counts.add(new Count("orbits", "orbits", BigInteger.valueOf(orbits))));
        values = summary.values().stream().map(Fractions::format).toList();
    }

    /** Writes a summary, with its orbits if it has them, to a stream that it flushes and leaves open. */
    public static void write(TableSummary summary, OutputStream stream, OutputFormat format) throws IOException {
        SummaryWriter writer = new SummaryWriter(summary);
        Sink sink = new Sink(stream);
        switch (format) {
            case TEXT -> writer.text(sink);
            case CSV -> writer.csv(sink);
            case LATEX -> writer.latex(sink);
            case JSON -> writer.json(Json.document(sink));
            case JSONL -> writer.json(Json.line(sink));
        }
        sink.flush();
    }

    private void text(Sink sink) throws IOException {
        for (Count count : counts) {
            sink.line(Words.pad(count.heading + ":", HEADING_WIDTH) + count.value);
        }
        sink.line(Words.pad("values:", HEADING_WIDTH) + (values.isEmpty() ? "none" : String.join(", ", values)));
    }

    private void csv(Sink sink) throws IOException {
        sink.line(joined(Count::key, ",") + ",values").line(joined(Count::value, ",") + "," + String.join(" ", values));
    }

    private void latex(Sink sink) throws IOException {
        String columns = "r".repeat(counts.size()) + "p{0.5\\linewidth}";
        Latex.beginTable(sink, "", columns, List.of(joined(Count::heading, " & "), "values"));
        String fractions =
                values.stream().map(value -> "$" + Latex.fraction(value) + "$").collect(Collectors.joining(", "));
        Latex.endTable(sink.line(joined(Count::value, " & ") + " & " + fractions + " \\\\"));
    }

    private void json(Json json) throws IOException {
        for (Count count : counts) {
            json.field(count.key, count.value);
        }
        json.field("values", values).finish();
    }

    private String joined(Function<Count, Object> part, String between) {
        return counts.stream().map(part).map(Object::toString).collect(Collectors.joining(between));
    }
}
