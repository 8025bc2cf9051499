package dev.qpump.io.internal.networks;

import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.Source;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One link a line: its two nodes, then a barrier and a weight, or else the attributes as NetworkX writes them. */
final class EdgeListReader {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern HEADER = Pattern.compile("(?i)(from to|source target)( barrier( weight)?)?");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("['\"](\\w+)['\"]: *(?:'([^']*)'|\"([^\"]*)\"|(?:np\\.\\w+\\()?([^,})]*))");

    private EdgeListReader() {}

    static AttributedGraph read(Source source) {
        AttributedGraph graph = new AttributedGraph();
        int number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String place = source.place(++number);
            String line = BLANKS.matcher(lines.next())
                    .replaceAll(" ")
                    .replaceFirst("(^| )#.*", "")
                    .strip();
            if (line.isEmpty() || HEADER.matcher(line).matches()) {
                continue;
            }
            String[] words = line.split(" ", 3);
            if (words.length < 2) {
                throw FileProblem.at(place, "a line of an edge list needs two nodes, with spaces between");
            }
            graph.node(words[0], () -> place);
            graph.node(words[1], () -> place);
            readValues(words.length > 2 ? words[2] : "", graph.link(words[0], words[1], () -> place), place);
        }
        return graph;
    }

    private static void readValues(String rest, Member link, String place) {
        if (rest.startsWith("{")) {
            if (!rest.endsWith("}")) {
                throw FileProblem.at(place, "the attributes are not closed by '}'");
            }
            for (Matcher entry = ATTRIBUTE.matcher(rest); entry.find(); ) {
                link.set(entry.group(1), entry.group(entry.group(2) != null ? 2 : entry.group(3) != null ? 3 : 4));
            }
            return;
        }
        List<String> values = List.of(rest.split(" ", -1));
        if (values.size() > 2) {
            throw FileProblem.at(
                    place, "after its two nodes a link has at most a barrier and a weight, each without spaces");
        }
        link.set("barrier", values.get(0));
        link.set("weight", values.size() > 1 ? values.get(1) : "");
    }
}
