package dev.qpump.io.internal.networks;

import dev.qpump.io.Graph6;
import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.dot.DotReader;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that hold a network without a protocol, known by the file's extension or else by its content. */
public enum NetworkFormat {
    GRAPHML,
    DOT,
    GRAPH6,
    LINK_TABLE,
    EDGE_LIST;

    private static final int SNIFFED = 4096;

    /** Returns nothing for a model file. */
    public static Optional<NetworkFormat> of(Source source) {
        return switch (source.extension()) {
            case "yaml", "yml", "json" -> Optional.empty();
            case "graphml", "xml" -> Optional.of(GRAPHML);
            case "dot", "gv" -> Optional.of(DOT);
            case "g6", "s6", "graph6", "sparse6" -> Optional.of(GRAPH6);
            case "csv", "tsv" -> Optional.of(LINK_TABLE);
            case "edges", "edgelist" -> Optional.of(EDGE_LIST);
            default ->
                byContent(source.text()
                        .substring(0, Math.min(SNIFFED, source.text().length())));
        };
    }

    private static Optional<NetworkFormat> byContent(String start) {
        String first = start.replaceAll("(?s)/\\*.*?\\*/", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("//"))
                .findFirst()
                .orElse("");
        if (first.startsWith("<") || Pattern.matches("(?i)(strict\\s+)?(di)?graph(\\s.*|\\{.*)?", first)) {
            return Optional.of(first.startsWith("<") ? GRAPHML : DOT);
        }
        if (first.matches("(>>\\w+6<<)?:?[?-~]+") && !first.matches("\\{}?")) {
            return Optional.of(GRAPH6);
        }
        if (first.isEmpty() || first.matches("[{%].*|---.*|[\"']?\\w+[\"']?\\s*:.*")) {
            return Optional.empty();
        }
        return Optional.of(first.matches("(?i)(.*[,;])?\\W*(from|source)\\W*[,;].*") ? LINK_TABLE : EDGE_LIST);
    }

    public void read(Source source, ModelAssembly assembly) {
        switch (this) {
            case GRAPHML -> GraphMlReader.read(source).addTo(assembly);
            case DOT -> DotReader.read(source).addTo(assembly);
            case GRAPH6 -> graph6(source).addTo(assembly);
            case LINK_TABLE -> NetworkTables.readLinks(source, assembly, true);
            case EDGE_LIST -> EdgeListReader.read(source).addTo(assembly);
        }
    }

    private static AttributedGraph graph6(Source source) {
        List<String> lines =
                source.text().lines().filter(line -> !line.isBlank()).limit(2).toList();
        if (lines.size() != 1) {
            throw FileProblem.at(
                    source.place(lines.size() + (lines.isEmpty() ? 1 : 0)),
                    "a network is exactly one graph; 'survey --stdin' takes several");
        }
        Graph6 parsed = FileProblem.within(source.place(1), () -> Graph6.parse(lines.get(0)));
        AttributedGraph graph = new AttributedGraph();
        for (int node = 0; node < parsed.nodeCount(); node++) {
            graph.node(Integer.toString(node), () -> source.place(1));
        }
        for (int end = 0; end < parsed.ends().size(); end += 2) {
            graph.link(
                    parsed.ends().get(end).toString(),
                    parsed.ends().get(end + 1).toString(),
                    () -> source.place(1));
        }
        return graph;
    }
}
