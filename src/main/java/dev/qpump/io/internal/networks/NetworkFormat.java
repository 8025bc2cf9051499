package dev.qpump.io.internal.networks;

import dev.qpump.io.Graph6;
import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.dot.DotReader;
import dev.qpump.io.internal.edgelist.EdgeListReader;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.HeadedTable;
import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.text.TextBlocks;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that hold a network without a protocol, known by the file's extension or else by its content. */
public enum NetworkFormat {
    GRAPHML,
    DOT,
    GRAPH6,
    LINK_TABLE,
    EDGE_LIST;

    /** Every format shows what it is within so many characters. */
    private static final int SNIFFED = 4096;

    /** Returns nothing for a model file, and refuses a format that is known but not read. */
    public static Optional<NetworkFormat> of(InputText source) {
        if (List.of("yaml", "yml", "json").contains(source.extension())) {
            return Optional.empty();
        }
        String start =
                source.text().substring(0, Math.min(SNIFFED, source.text().length()));
        ForeignFormats.refuse(source, start);
        return switch (source.extension()) {
            case "graphml", "xml" -> Optional.of(GRAPHML);
            case "dot", "gv" -> Optional.of(DOT);
            case "g6", "s6", "graph6", "sparse6" -> Optional.of(GRAPH6);
            case "csv", "tsv" -> Optional.of(LINK_TABLE);
            case "edges", "edgelist" -> Optional.of(EDGE_LIST);
            default -> byContent(source);
        };
    }

    /** Returns the first line that is no comment of any of the formats. YAML's directives start with % too. */
    private static String firstLine(String text) {
        boolean inComment = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String whole = (inComment ? "/*" : "") + lines.next();
            String line = whole.substring(0, Math.min(SNIFFED, whole.length()))
                    .replaceAll("/\\*.*?\\*/", "")
                    .strip();
            inComment = line.startsWith("/*");
            if (!inComment && !line.matches("|#.*|//.*|%(?!YAML|TAG).*")) {
                return line;
            }
        }
        return "";
    }

    private static Optional<NetworkFormat> byContent(InputText source) {
        String first = firstLine(source.text());
        if (first.startsWith("<")) {
            return Optional.of(GRAPHML);
        }
        if (first.matches("(?i)(strict\\s+)?(di)?graph(\\s.*|\\{.*)?")) {
            return Optional.of(DOT);
        }
        boolean yaml = first.isEmpty() || first.matches("[{%].*|---.*|[\"']?\\w+[\"']?\\s*:.*");
        if (!yaml && source.text().lines().limit(HeadedTable.TITLE_LINES).anyMatch(NetworkFormat::isTableHeader)) {
            return Optional.of(LINK_TABLE);
        }
        if (first.matches("(>>\\w+6<<)?:?[?-~]+") && !first.matches("\\{}?")) {
            return Optional.of(GRAPH6);
        }
        return yaml ? Optional.empty() : Optional.of(EDGE_LIST);
    }

    /** Between tabs, the header of an edge list is left to that reader, which also takes comments. */
    private static boolean isTableHeader(String line) {
        List<String> names =
                List.of(line.toLowerCase(Locale.ROOT).replaceAll("[\" ]", "").split("[,;|\t]", -1));
        boolean namesStart = names.contains("from") || names.contains("source");
        boolean namesEnd = names.contains("to") || names.contains("target");
        if (!namesStart || names.size() < 2 || (line.indexOf('\t') >= 0 && !namesEnd)) {
            return false;
        }
        boolean holdsValues = names.stream().anyMatch(name -> name.matches("[-\\d{].*"));
        boolean isComment = line.matches("\\s*[#%].*");
        boolean headsEdgeList = line.matches("(?i)\\s*(from|source)\\s+(to|target)(\\s+(barrier|weight))*+\\s*");
        return !holdsValues && !isComment && !headsEdgeList;
    }

    public void read(InputText source, ModelAssembly assembly) {
        switch (this) {
            case GRAPHML -> GraphMlReader.read(source, assembly).addTo(assembly);
            case DOT -> DotReader.read(source, assembly).addTo(assembly);
            case GRAPH6 -> graph6(source).addTo(assembly);
            case LINK_TABLE -> NetworkTables.readLinks(TextBlocks.of(source), assembly, true);
            case EDGE_LIST -> EdgeListReader.read(source, assembly).addTo(assembly);
        }
    }

    private static AttributedGraph graph6(InputText source) {
        List<String> lines =
                source.text().lines().filter(line -> !line.isBlank()).limit(2).toList();
        if (lines.size() != 1) {
            throw FileProblem.at(
                    source.place(lines.isEmpty() ? 1 : 2),
                    "a network is exactly one graph; 'survey --stdin' takes several");
        }
        Graph6 parsed = FileProblem.within(source.place(1), () -> Graph6.parse(lines.get(0)));
        AttributedGraph graph = new AttributedGraph();
        for (int node = 0; node < parsed.nodeCount(); node++) {
            graph.node(Integer.toString(node), source.place(1));
        }
        for (int end = 0; end < parsed.ends().size(); end += 2) {
            graph.link(
                    parsed.ends().get(end).toString(),
                    parsed.ends().get(end + 1).toString(),
                    source.place(1));
        }
        return graph;
    }
}
