package dev.qpump.io.internal.edgelist;

import dev.qpump.BadInputException;
import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.assembly.RateNames;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One link a line: its two nodes, then a barrier and a weight, or else the attributes as NetworkX writes them. */
public final class EdgeListReader {
    private static final List<String> VALUES = List.of("barrier", "weight");
    private static final List<String> COLUMNS = List.of("barrier", "weight", "id");
    private static final Pattern HEADER = Pattern.compile("(?i)from to|source target");

    /** KONECT's first line, for a network whose third column is a weight. */
    private static final Pattern WEIGHTED = Pattern.compile("%\\s*(sym|asym|bip)\\s+(?!unweighted)\\w+");

    private EdgeListReader() {}

    public static AttributedGraph read(InputText source, ModelAssembly assembly) {
        List<EdgeLine> lines = EdgeLine.allIn(source, assembly);
        OtherLists.lookalike(lines).ifPresent(lookalike -> {
            String place = source.place(lines.get(0).number());
            if (!lines.stream().allMatch(EdgeLine::fitsEdgeList)) {
                throw FileProblem.at(place, lookalike);
            }
            assembly.doubt("shape", place, "read as an edge list, but " + lookalike);
        });
        AttributedGraph graph = new AttributedGraph();
        List<String> columns = VALUES;
        for (EdgeLine line : lines) {
            String place = source.place(line.number());
            try {
                if (isHeader(line) && line.fields().equals(lines.get(0).fields())) {
                    columns = columns(line);
                } else {
                    addLink(line, columns, graph, place);
                }
            } catch (BadInputException e) {
                throw FileProblem.at(place, e);
            }
        }
        boolean weighted = source.extension().equals("ncol")
                || WEIGHTED.matcher(source.text()).lookingAt();
        if (weighted
                && !lines.isEmpty()
                && !isHeader(lines.get(0))
                && !lines.get(0).values().isEmpty()) {
            assembly.doubt(
                    "third",
                    source.place(lines.get(0).number()),
                    "the third column is read as a barrier, but KONECT and NCOL files keep a weight there; a "
                            + "first line 'from to weight' or 'from to barrier' says which it is");
        }
        return graph;
    }

    private static boolean isHeader(EdgeLine line) {
        List<String> fields = line.fields();
        return fields.size() > 1
                && HEADER.matcher(fields.get(0) + " " + fields.get(1)).matches()
                && line.values().stream()
                        .allMatch(name -> COLUMNS.contains(name.toLowerCase(Locale.ROOT)) || RateNames.includes(name))
                && line.attributes().isEmpty();
    }

    private static List<String> columns(EdgeLine header) {
        for (String name : header.values()) {
            if (RateNames.includes(name)) {
                throw new BadInputException(RateNames.remedy(name));
            }
        }
        List<String> named = header.values().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        return named.isEmpty() || named.equals(List.of("barrier")) ? VALUES : named;
    }

    private static void addLink(EdgeLine line, List<String> columns, AttributedGraph graph, String place) {
        List<String> fields = line.fields();
        if (fields.size() < 2) {
            throw new BadInputException("a line of an edge list needs two nodes, with spaces or a tab between"
                    + (fields.get(0).contains(",") ? "; a table needs a header, such as 'from,to'" : ""));
        }
        if (line.values().size() > columns.size()) {
            throw new BadInputException("after its two nodes a link has at most the values '"
                    + String.join("' and '", columns) + "', each without spaces unless tabs divide them");
        }
        graph.node(fields.get(0), place);
        graph.node(fields.get(1), place);
        Member link = graph.link(fields.get(0), fields.get(1), place);
        for (int column = 0; column < line.values().size(); column++) {
            link.set(columns.get(column), line.values().get(column));
        }
        if (!line.attributes().isEmpty()) {
            PythonDictionary.parse(line.attributes()).forEach(link::set);
        }
    }
}
