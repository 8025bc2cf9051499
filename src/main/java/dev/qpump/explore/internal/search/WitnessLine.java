package dev.qpump.explore.internal.search;

import dev.qpump.exact.Fractions;
import dev.qpump.explore.internal.graphs.Multigraph;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** A witness as a checkpoint holds it: {@code nodes position j k link flipped;ends;grouping;order;current}. */
public final class WitnessLine {
    private WitnessLine() {}

    public static String format(Witness witness) {
        Multigraph graph = witness.graph();
        List<Integer> head = List.of(
                graph.nodes(), witness.position(), witness.j(), witness.k(), witness.link(), witness.flipped() ? 1 : 0);
        return String.join(
                ";",
                spaced(head),
                spaced(graph.ends()),
                spaced(witness.grouping()),
                spaced(witness.order()),
                Fractions.format(witness.current()));
    }

    public static Witness parse(String line) {
        Iterator<String> parts = List.of(line.split(";", -1)).iterator();
        Iterator<Integer> head = numbers(parts.next()).iterator();
        int nodes = head.next();
        int position = head.next();
        int j = head.next();
        int k = head.next();
        int link = head.next();
        boolean flipped = head.next() == 1;
        Multigraph graph = new Multigraph(nodes, numbers(parts.next()));
        List<Integer> grouping = numbers(parts.next());
        List<Integer> order = numbers(parts.next());
        return new Witness(graph, grouping, order, position, j, k, link, flipped, Fractions.parse(parts.next()));
    }

    private static String spaced(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static List<Integer> numbers(String spaced) {
        return Arrays.stream(spaced.split(" ", -1)).map(Integer::valueOf).toList();
    }
}
