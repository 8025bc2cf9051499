package dev.qpump.io;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/**
 * One graph in nauty's graph6 or sparse6.
 *
 * @param nodeCount the number of nodes, which are numbered from 0
 * @param ends the two ends of each link in turn, the lesser first
 */
public record Graph6(int nodeCount, List<Integer> ends) {
    /** The limit on the nodes: the most that the formats' four-character count can hold. */
    public static final int MAX_NODES = 258_047;

    /** The bits in one character. */
    private static final int BITS = 6;

    /** The length of a count of nodes that starts with a tilde, as any above 62 does. */
    private static final int LONG_COUNT = 4;

    /** Copies the ends. */
    public Graph6 {
        ends = List.copyOf(ends);
    }

    /**
     * Reads one line.
     *
     * @throws BadInputException if it is neither format
     */
    public static Graph6 parse(String line) {
        String text = line.strip().replaceFirst("^>>(graph|sparse)6<<", "");
        boolean sparse = text.startsWith(":");
        String body = text.substring(sparse ? 1 : 0);
        if (body.isEmpty()
                || body.chars().anyMatch(c -> c < '?' || c > '~')
                || (body.charAt(0) == '~' && body.length() < LONG_COUNT)) {
            throw new BadInputException("not a graph in graph6 or sparse6");
        }
        if (body.startsWith("~~")) {
            throw new LimitException("the graph has more nodes than the limit of " + MAX_NODES);
        }
        boolean longCount = body.charAt(0) == '~';
        int head = longCount ? LONG_COUNT : 1;
        int nodes = body.substring(longCount ? 1 : 0, head).chars().reduce(0, (sum, c) -> (sum << BITS) + c - '?');
        long pairs = (long) nodes * (nodes - 1) / 2;
        if (!sparse && body.length() - head != (pairs + BITS - 1) / BITS) {
            throw new BadInputException("not graph6: its length does not fit " + nodes + " nodes");
        }
        if (nodes < 2) {
            return new Graph6(nodes, Collections.nCopies(2 * nodes * leadingZeros(body.substring(head)), 0));
        }
        List<Integer> ends = new ArrayList<>();
        Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
        importer.addEdgeConsumer(edge -> ends.addAll(
                List.of(Math.min(edge.getFirst(), edge.getSecond()), Math.max(edge.getFirst(), edge.getSecond()))));
        try {
            importer.importInput(new StringReader(text));
        } catch (ImportException e) {
            throw new BadInputException("not a graph in graph6 or sparse6: " + e.getMessage(), e);
        }
        return new Graph6(nodes, ends);
    }

    /**
     * JGraphT cannot read sparse6 of fewer than two nodes, whose numbers take no bits. There, each zero bit before the
     * first one bit is a self-link.
     */
    private static int leadingZeros(String data) {
        int zeros = 0;
        for (int at = 0; at < data.length() && zeros == BITS * at; at++) {
            zeros += Integer.numberOfLeadingZeros(data.charAt(at) - '?') - (Integer.SIZE - BITS);
        }
        return zeros;
    }
}
