package dev.qpump.io.internal.networks;

import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The network formats that are not read. Each is refused by name, as it might otherwise pass for another. */
final class ForeignFormats {
    /**
     * @param extensions the endings that only this format has
     * @param mark how its text starts, after any comments
     * @param reading the Python that reads a file of it into a graph of NetworkX
     */
    private record Format(String name, List<String> extensions, String mark, String reading) {
        FileProblem refusal(InputText source) {
            return FileProblem.at(
                    source.place(1),
                    "this is " + name + ", which is not read; convert it to GraphML, in Python by "
                            + "networkx.write_graphml(" + reading + ", 'network.graphml')");
        }
    }

    private static final String NO_MARK = "(?!)";
    private static final Format LGL =
            new Format("LGL", List.of("lgl"), NO_MARK, "igraph.Graph.Read_Lgl(FILE).to_networkx()");
    private static final List<Format> FORMATS = List.of(
            new Format("GEXF", List.of("gexf"), "(?s)<.*?(?<=[<:])gexf[\\s>]", "networkx.read_gexf(FILE)"),
            new Format(
                    "GML",
                    List.of("gml"),
                    "(?i)(?:(?:Creator|Version)\\s.*\\s+){0,2}graph\\s*\\[",
                    "networkx.read_gml(FILE, label='id')"),
            new Format("Pajek", List.of("paj", "pajek"), "(?i)\\*(vertices|network)\\b", "networkx.read_pajek(FILE)"),
            new Format(
                    "Matrix Market",
                    List.of("mtx", "mm"),
                    "(?i)%+MatrixMarket",
                    "networkx.from_scipy_sparse_array(scipy.io.mmread(FILE))"),
            new Format("LEDA", List.of("gw", "leda"), "LEDA\\.GRAPH", "networkx.read_leda(FILE)"),
            new Format("UCINET's DL", List.of(), "(?i)dl\\s+n\\s*=", "igraph.Graph.Read_DL(FILE).to_networkx()"),
            new Format("an adjacency list", List.of("adjlist"), NO_MARK, "networkx.read_adjlist(FILE)"),
            LGL);

    private ForeignFormats() {}

    /** Refuses a file by its name or by the start of its text. */
    static void refuse(InputText source, String start) {
        String uncommented = start.lines()
                .map(String::strip)
                .dropWhile(line -> line.isEmpty() || line.startsWith("#") || line.startsWith("%"))
                .collect(Collectors.joining("\n"));
        for (Format format : FORMATS) {
            Pattern mark = Pattern.compile(format.mark);
            if (mark.matcher(uncommented).lookingAt() || mark.matcher(start).lookingAt()) {
                throw format.refusal(source);
            }
        }
        for (Format format : FORMATS) {
            // A GraphML file is sometimes named .gml, and its root says what it is.
            if (format.extensions.contains(source.extension()) && !start.contains("<graphml")) {
                throw format.refusal(source);
            }
        }
        if (isLgl(start)) {
            throw LGL.refusal(source);
        }
        if (source.extension().equals("sif")) {
            throw FileProblem.at(source.place(1), "this is SIF, which is not read; export GraphML from Cytoscape");
        }
        if (source.name().matches("(.*[/\\\\])?(min|ts)\\.data")) {
            throw FileProblem.at(source.name(), "this is half of a PATHSAMPLE database; give its folder");
        }
    }

    /** In LGL a line "# a" starts the neighbours of a, each alone or with its weight. */
    private static boolean isLgl(String start) {
        List<List<String>> lines = start.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.strip().split("\\s+", -1)))
                .toList();
        if (lines.isEmpty()
                || !lines.get(0).get(0).equals("#")
                || lines.stream().anyMatch(line -> line.size() > 2)) {
            return false;
        }
        Set<String> heads = lines.stream()
                .filter(line -> line.size() == 2 && line.get(0).equals("#"))
                .map(line -> line.get(1))
                .collect(Collectors.toSet());
        List<List<String>> rest =
                lines.stream().filter(line -> !line.get(0).startsWith("#")).toList();
        boolean plainNames = rest.stream().noneMatch(line -> line.get(0).matches(".*[:,;{<].*"));
        boolean neighbourIsHead = heads.size() > 1 && rest.stream().anyMatch(line -> heads.contains(line.get(0)));
        boolean allAlone = rest.size() > 1 && rest.stream().allMatch(line -> line.size() == 1);
        return plainNames && !heads.isEmpty() && (neighbourIsHead || allAlone);
    }
}
