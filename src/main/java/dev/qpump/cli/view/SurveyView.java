package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.explore.Example;
import dev.qpump.explore.Search;
import dev.qpump.internal.Plural;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Csv;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The result of {@code survey}. */
public final class SurveyView {
    private static final List<String> HEADINGS = List.of("value", "nodes", "links", "link", "graph", "cell");

    private final Search.Survey survey;

    public SurveyView(Search.Survey survey) {
        this.survey = survey;
    }

    static void graphs(Json json, Map<Search.Size, Integer> graphs) throws IOException {
        json.startObject("graphs");
        for (Map.Entry<Search.Size, Integer> size : graphs.entrySet()) {
            json.field(size.getKey().nodes() + "," + size.getKey().links(), size.getValue());
        }
        json.endObject();
    }

    public void write(Sink sink, String format) throws IOException {
        switch (format) {
            case "json" -> json(sink);
            case "csv" ->
                rows(
                        sink.line(String.join(",", HEADINGS)),
                        cells -> cells.stream().map(Csv::text).collect(Collectors.joining(",")));
            case "latex" -> {
                Latex.beginTable(sink, "", "rrrlp{0.35\\linewidth}p{0.35\\linewidth}", HEADINGS);
                rows(
                        sink,
                        cells -> "$" + Latex.fraction(cells.get(0)) + "$ & "
                                + cells.stream().skip(1).map(Latex::text).collect(Collectors.joining(" & ")) + " \\\\");
                Latex.endTable(sink);
            }
            default -> {
                sink.line(Plural.of(survey.values().size(), "value") + " on "
                        + Plural.of(
                                survey.graphs().values().stream()
                                        .mapToLong(count -> count)
                                        .sum(),
                                "graph"));
                rows(sink.line(String.join(" | ", HEADINGS)), cells -> String.join(" | ", cells));
            }
        }
    }

    private void rows(Sink sink, Function<List<String>, String> line) throws IOException {
        for (Example example : survey.values().values()) {
            Network network = example.network();
            String graph = IntStream.range(0, network.linkCount())
                    .mapToObj(link -> network.linkId(link) + ":" + network.nodeId(network.from(link)) + "-"
                            + network.nodeId(network.to(link)))
                    .collect(Collectors.joining(" "));
            sink.line(line.apply(List.of(
                    Fractions.format(example.value()),
                    Integer.toString(network.nodeCount()),
                    Integer.toString(network.linkCount()),
                    ExampleView.link(example),
                    graph,
                    cell(example))));
        }
    }

    /** Returns the cell with each group spelled out by its members. */
    private static String cell(Example example) {
        Network network = example.network();
        StringBuilder text =
                new StringBuilder(members(network.energyGroups(), example.cell().firstEnergy(), network.nodeIds())
                        + " = " + members(network.energyGroups(), example.cell().secondEnergy(), network.nodeIds()));
        String separator = "; ";
        for (List<Integer> level : example.cell().tie().firstLower(network).levels()) {
            text.append(separator).append(members(network.barrierGroups(), level.get(0), network.linkIds()));
            separator = level.get(0) == example.cell().tie().first() ? " = " : " < ";
        }
        return text.toString();
    }

    private static String members(Groups groups, int group, List<String> ids) {
        return Arrays.stream(groups.members(group)).mapToObj(ids::get).collect(Collectors.joining(" ", "{", "}"));
    }

    private void json(Sink sink) throws IOException {
        Json json = Json.document(sink);
        graphs(json, survey.graphs());
        json.startObject("values");
        for (Example example : survey.values().values()) {
            json.raw(
                    Fractions.format(example.value()),
                    "[" + example.network().nodeCount() + ", "
                            + example.network().linkCount() + "]");
        }
        json.endObject().finish();
    }
}
