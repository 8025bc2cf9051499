package dev.qpump.output.internal.sweeps;

import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.protocol.Model;
import dev.qpump.sweep.ParameterRange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells that the tables of both kinds of sweep share. A value comes as text: a fraction or a decimal. */
final class SweepCells {
    /** Up to so many links get a column each. More are listed in one cell, without their zeros. */
    private static final int MOST_COLUMNS = 8;

    private final ShownLinks links;

    SweepCells(ShownLinks links) {
        this.links = links;
    }

    static String describe(ParameterRange range) {
        return range.name() + " from " + Words.plain(range.low()) + " to " + Words.plain(range.high());
    }

    static String math(String number) {
        return "$" + Latex.fraction(number) + "$";
    }

    /** Starts the JSON of a sweep with its parameters. */
    static Json startJson(Sink sink, List<ParameterRange> ranges) throws IOException {
        Json json = Json.document(sink);
        return json.objects(
                "vary",
                ranges,
                range -> json.field("name", range.name())
                        .field("from", range.low())
                        .field("to", range.high())
                        .field("resolution", range.resolution().orElseThrow()));
    }

    static void writeCurrent(Json json, Model model, Current current) throws IOException {
        json.field("current", current);
        if (model.particles().isPresent()) {
            json.field("per_particle", model.particles().get().perParticle(current));
        }
    }

    /** Writes the model's name, if it has one, and what the table shows. */
    void writeTitle(Sink sink, Model model, String against) throws IOException {
        if (!model.name().isEmpty()) {
            sink.line(model.name());
        }
        sink.line(links.quantity() + " against " + against).line("");
    }

    /** Writes rows with their cells under each other. */
    static void writeAligned(Sink sink, List<List<String>> rows) throws IOException {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            sink.line(IntStream.range(0, widths.length)
                    .mapToObj(column -> "  " + Words.pad(row.get(column), widths[column]))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
    }

    /** Leaves room for a sign, so that the digits of a column line up. */
    static String signed(String number) {
        return number.startsWith("-") ? number : " " + number;
    }

    List<String> exact(Current current) {
        return links.values(current).stream().map(Fractions::format).toList();
    }

    private boolean hasColumns() {
        return links.links().size() <= MOST_COLUMNS;
    }

    /** Text shows the first few links only. */
    List<String> textCells(List<String> values) {
        return values.stream().limit(MOST_COLUMNS).map(SweepCells::signed).toList();
    }

    List<String> textHeadings() {
        return links.ids().stream().limit(MOST_COLUMNS).map(id -> " " + id).toList();
    }

    void writeLeftOut(Sink sink) throws IOException {
        if (!hasColumns()) {
            sink.line("The current on " + Plural.of(links.links().size() - MOST_COLUMNS, "more link")
                    + " is in --format csv or json; --link shows any one.");
        }
    }

    List<String> blanks() {
        return Collections.nCopies(links.links().size(), "");
    }

    String latexColumns() {
        return hasColumns() ? "r".repeat(links.links().size()) : ">{\\raggedright\\arraybackslash}p{0.5\\linewidth}";
    }

    List<String> latexHeadings() {
        return hasColumns() ? links.ids().stream().map(Latex::text).toList() : List.of(links.quantity());
    }

    List<String> latexCells(List<String> values) {
        if (hasColumns()) {
            return values.stream()
                    .map(value -> value.isEmpty() ? "" : math(value))
                    .toList();
        }
        List<String> ids = links.ids();
        List<String> listed = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            if (!values.get(k).matches("[0.]*")) {
                listed.add(Latex.text(ids.get(k)) + ":~" + math(values.get(k)));
            }
        }
        return List.of(listed.isEmpty() && !values.contains("") ? "$0$" : String.join(", ", listed));
    }

    static void writeLatexRow(Sink sink, List<String> first, List<String> rest) throws IOException {
        sink.line(String.join(" & ", joined(first, rest)) + " \\\\");
    }

    static List<String> joined(List<String> first, List<String> rest) {
        return joined(first, rest, List.of());
    }

    static List<String> joined(List<String> first, List<String> middle, List<String> last) {
        List<String> cells = new ArrayList<>(first);
        cells.addAll(middle);
        cells.addAll(last);
        return cells;
    }
}
