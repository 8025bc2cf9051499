package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.explore.internal.graphs.FamilyBounds;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.io.Graph6;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The networks that a search ranges over: connected multigraphs without self-links, of two nodes or more, each once up
 * to isomorphism, with every grouping of nodes and of links, and all weights 1. Immutable.
 */
public final class Family {
    /** The limit on the nodes of a network in a search. */
    public static final int MAX_NODES = 10;

    /** The limit on its links. */
    public static final int MAX_LINKS = 24;

    private final int nodes;
    private final int links;
    private final boolean simple;
    private final boolean plain;
    private final @Nullable List<Multigraph> given;

    private Family(int nodes, int links, boolean simple, boolean plain, @Nullable List<Multigraph> given) {
        this.nodes = nodes;
        this.links = links;
        this.simple = simple;
        this.plain = plain;
        this.given = given;
    }

    /**
     * Returns all networks of at most that many nodes and links.
     *
     * @throws BadInputException if there are none, or past a limit
     */
    public static Family upTo(int nodes, int links) {
        if (nodes < 2 || links < 1) {
            throw new BadInputException("a family needs at least 2 nodes and 1 link");
        }
        requireSearchable(nodes, links);
        return new Family(nodes, links, false, false, null);
    }

    private static void requireSearchable(int nodes, int links) {
        if (nodes > MAX_NODES || links > MAX_LINKS) {
            throw new LimitException(nodes + " nodes and " + links + " links are past the limit of a search: "
                    + MAX_NODES + " nodes and " + MAX_LINKS + " links");
        }
    }

    /**
     * Returns the members of this family among graphs in graph6 or sparse6, one a line. Graphs that are disconnected,
     * have a self-link or are larger than this family allows are left out.
     *
     * @throws BadInputException for a malformed line, or a graph past the limits
     */
    public Family among(Stream<String> lines, String source) {
        Set<Multigraph> graphs = new TreeSet<>(Multigraph.ORDER);
        int number = 0;
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            String line = each.next();
            number++;
            try {
                if (!line.isBlank()) {
                    add(Graph6.parse(line), graphs);
                }
            } catch (BadInputException e) {
                throw e.at(source + ":" + number);
            }
        }
        if (given != null) {
            graphs.retainAll(Set.copyOf(given));
        }
        if (graphs.isEmpty()) {
            throw new BadInputException(
                    source + ": it has no connected graph without self-links within the sizes asked for");
        }
        return new Family(nodes, links, simple, plain, List.copyOf(graphs));
    }

    private void add(Graph6 parsed, Set<Multigraph> graphs) {
        Multigraph graph = new Multigraph(parsed.nodeCount(), parsed.ends());
        requireSearchable(graph.nodes(), graph.links());
        boolean loopless = IntStream.range(0, graph.links()).allMatch(link -> graph.from(link) != graph.to(link));
        if (graph.nodes() >= 2 && graph.nodes() <= nodes && graph.links() <= links && loopless && graph.isConnected()) {
            graphs.add(graph.canonical());
        }
    }

    /** Returns the members without parallel links. */
    public Family simpleGraphs() {
        return new Family(nodes, links, true, plain, given);
    }

    /** Returns the members in which every node and every link is a group of its own. */
    public Family withoutDegeneracy() {
        return new Family(nodes, links, simple, true, given);
    }

    FamilyBounds bounds() {
        return new FamilyBounds(nodes, links, simple, plain);
    }

    /** Returns whether no network with a cycle and up to that many links is left out. */
    boolean hasAllUpTo(int linkCount) {
        return !simple && !plain && given == null && nodes >= linkCount;
    }

    boolean isGiven() {
        return given != null;
    }

    /** Returns the graphs with the given number of links, smallest first, from those with one link fewer. */
    List<Multigraph> graphs(int linkCount, List<Multigraph> smaller) {
        if (given != null) {
            return given.stream()
                    .filter(graph -> graph.links() == linkCount && (!simple || graph.isSimple()))
                    .toList();
        }
        // A connected multigraph has a leaf, or a link that it stays connected without.
        List<Multigraph> grown = new ArrayList<>();
        for (Multigraph graph : linkCount == 1 ? List.of(new Multigraph(1, List.of())) : smaller) {
            for (int to = 1; to <= graph.nodes() && to < nodes; to++) {
                for (int from = 0; from < to; from++) {
                    grown.add(graph.with(from, to));
                }
            }
        }
        return grown.parallelStream()
                .filter(graph -> !simple || graph.isSimple())
                .map(Multigraph::canonical)
                .distinct()
                .sorted(Multigraph.ORDER)
                .toList();
    }

    /** Returns a description that differs for different families. */
    @Override
    public String toString() {
        return nodes + " nodes, " + links + " links" + (simple ? ", simple" : "") + (plain ? ", no degeneracy" : "")
                + (given == null
                        ? ""
                        : ", " + given.size() + " given graphs "
                                + Integer.toHexString(given.toString().hashCode()));
    }
}
