package dev.qpump.io;

import dev.qpump.io.AttributedGraph.Member;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/** Graphviz's DOT, through JGraphT. That gives no lines, so a complaint points to where its value first stands. */
final class Dot {
    private static final Pattern POSITION = Pattern.compile("line (\\d+):\\d+ (.*)", Pattern.DOTALL);

    private final Source source;
    private final AttributedGraph graph = new AttributedGraph();
    private final Set<List<String>> joined = new HashSet<>();
    private final boolean strict;
    private final boolean directed;

    private Dot(Source source) {
        this.source = source;
        strict = Pattern.compile("(?im)^\\s*strict\\s").matcher(source.text()).find();
        directed = Pattern.compile("(?im)^\\s*strict\\s+digraph")
                .matcher(source.text())
                .find();
    }

    static AttributedGraph read(Source source) {
        Dot dot = new Dot(source);
        dot.requireShallow();
        DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
        importer.addVertexConsumer(id -> dot.graph.node(id, dot.where(id)));
        importer.addVertexAttributeConsumer((key, value) ->
                dot.set(dot.graph.node(key.getFirst(), dot.where(key.getFirst())), key.getSecond(), value));
        importer.addEdgeConsumer(edge -> dot.link(edge.getFirst(), edge.getSecond()));
        importer.addEdgeAttributeConsumer((key, value) -> dot.set(dot.graph.lastLink(), key.getSecond(), value));
        try {
            importer.importInput(new StringReader(source.text()));
        } catch (ImportException e) {
            if (e.getCause() instanceof FileProblem problem) {
                throw problem;
            }
            Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
            throw position.find()
                    ? FileProblem.at(
                            source.name() + ":" + position.group(1),
                            "not valid DOT: " + position.group(2) + "; put quotes round an expression")
                    : FileProblem.at(source.name(), "not valid DOT: " + e.getMessage());
        }
        return dot.graph;
    }

    /** The parser recurses into braces. */
    private void requireShallow() {
        int depth = 0;
        for (int at = 0; at < source.text().length(); at++) {
            char c = source.text().charAt(at);
            depth = Math.max(0, depth + (c == '{' ? 1 : c == '}' ? -1 : 0));
            if (depth > Element.MAX_DEPTH) {
                throw FileProblem.limit(source.placeOf(at), "nested deeper than the limit of " + Element.MAX_DEPTH);
            }
        }
    }

    private Supplier<String> where(String text) {
        return () -> {
            Matcher word = Pattern.compile("(?<![\\w.])" + Pattern.quote(text) + "(?![\\w.])")
                    .matcher(source.text());
            return word.find() ? source.placeOf(word.start()) : source.name();
        };
    }

    private void link(String from, String to) {
        if (strict
                && !joined.add(
                        directed
                                ? List.of(from, to)
                                : Stream.of(from, to).sorted().toList())) {
            throw FileProblem.at(
                    where("strict").get(),
                    "'" + from + "' and '" + to
                            + "' are joined twice in a strict graph; remove 'strict' for parallel links");
        }
        graph.link(from, to, where(from));
    }

    private void set(Member member, String name, Attribute value) {
        member.set(name, value.getValue());
        if (name.equalsIgnoreCase("energy") || name.equalsIgnoreCase("barrier")) {
            member.locate(where(value.getValue()));
        }
    }
}
