package dev.qpump.discriminant;

import dev.qpump.discriminant.internal.listing.FlatMapIterator;
import dev.qpump.discriminant.internal.listing.WallTotals;
import dev.qpump.discriminant.internal.polytope.PolytopeVertex;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.discriminant.internal.polytope.WalkLimit;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The walls of a discriminant, found by walking the edges of the base polytope, whose vertices are the sets of minimal
 * trees (proofs/walls.md). One order is kept for each vertex; the walls are listed lazily, in a fixed order.
 */
public final class Walls implements Iterable<Wall> {
    /** The limit on the number of sets of minimal trees times the number of links. */
    public static final long MAX_SIZE = 10_000_000;

    /**
     * What a table comes to.
     *
     * @param cells the number of cells
     * @param nonzeroCells how many of them carry a current
     * @param walls the number of walls
     * @param values the distinct non-zero absolute values on any link, ascending
     */
    public record Summary(BigInteger cells, BigInteger nonzeroCells, long walls, List<BigFraction> values) {
        /** Copies the values. */
        public Summary {
            values = List.copyOf(values);
        }
    }

    private final Discriminant discriminant;
    private final Network network;
    private final List<int[]> orders = new ArrayList<>();
    private long facetCount;

    Walls(Discriminant discriminant, Consumer<Integer> progress) {
        this.discriminant = discriminant;
        network = discriminant.network();
        WalkLimit limit = new WalkLimit(network, BigInteger.ONE);
        orders.add(IntStream.range(0, network.barrierGroups().count()).toArray());
        Set<PolytopeVertex> seen = new HashSet<>(Set.of(PolytopeVertex.of(network, orders.get(0))));
        for (int visited = 0; visited < orders.size(); visited++) {
            for (Facet facet : facetsFrom(orders.get(visited))) {
                facetCount++;
                int[] beyond = facet.tie().swapped().order();
                if (seen.add(PolytopeVertex.of(network, beyond))) {
                    orders.add(beyond);
                }
            }
            limit.require(orders.size());
            progress.accept(visited);
        }
    }

    /** Crossing only to where a group overtakes one of higher number meets each edge once, and reaches every vertex. */
    private List<Facet> facetsFrom(int[] order) {
        Precedence precedence = Precedence.of(network, order);
        List<Facet> facets = new ArrayList<>();
        for (Inequality cover : precedence.covers()) {
            if (cover.lower() < cover.higher()) {
                facets.add(new Facet(network, precedence.closing(cover), precedence));
            }
        }
        return facets;
    }

    /** Returns the number of different sets of minimal trees. */
    public int treeSetCount() {
        return orders.size();
    }

    /** Returns the number of facets. Each has at most one wall for each pair of energy groups. */
    public long facetCount() {
        return facetCount;
    }

    /** Lists the facets, those without a current included. */
    public Iterable<Facet> facets() {
        return () -> new FlatMapIterator<>(orders.iterator(), this::facetsFrom);
    }

    /** Returns the selected walls of one facet, by energy pair. */
    public List<Wall> on(Facet facet, Selection selection) {
        selection.requireIn(network);
        return discriminant.wallsOn(facet, selection);
    }

    /** Lists the selected walls. */
    public Iterable<Wall> select(Selection selection) {
        selection.requireIn(network);
        return () -> new FlatMapIterator<>(facets().iterator(), facet -> on(facet, selection));
    }

    @Override
    public Iterator<Wall> iterator() {
        return select(Selection.ALL).iterator();
    }

    /** Sums up the whole table. */
    public Summary summary() {
        return summary(Selection.ALL, () -> {});
    }

    /** Sums up the selected walls, and reports each facet when it is done. With a link, the values are that link's. */
    public Summary summary(Selection selection, Runnable progress) {
        WallTotals totals = new WallTotals(selection.link());
        for (Facet facet : facets()) {
            List<Wall> walls = on(facet, selection);
            totals.add(walls, BigInteger.valueOf(walls.size()));
            progress.run();
        }
        return new Summary(
                discriminant.cellCount(selection),
                totals.cells(),
                totals.walls().longValueExact(),
                totals.values());
    }
}
