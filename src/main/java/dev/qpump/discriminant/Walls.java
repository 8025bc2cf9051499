package dev.qpump.discriminant;

import dev.qpump.LimitException;
import dev.qpump.discriminant.internal.listing.FlatMapIterator;
import dev.qpump.discriminant.internal.polytope.PolytopeVertex;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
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
    public record Summary(BigInteger cells, BigInteger nonzeroCells, long walls, List<BigFraction> values) {}

    private final Discriminant discriminant;
    private final Network network;
    private final List<int[]> orders = new ArrayList<>();
    private long facetCount;

    Walls(Discriminant discriminant, Consumer<Integer> progress) {
        this.discriminant = discriminant;
        network = discriminant.network();
        long allowed = MAX_SIZE / Math.max(1, network.linkCount());
        if (network.barrierGroups().count() == network.linkCount() && network.cycleCount() > 8) {
            BigInteger trees = MinimalTrees.all(network).count();
            if (trees.compareTo(BigInteger.valueOf(allowed)) > 0) {
                throw pastLimit(trees.toString(), allowed);
            }
        }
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
            if (orders.size() > allowed) {
                throw pastLimit("more", allowed);
            }
            progress.accept(visited);
        }
    }

    private LimitException pastLimit(String count, long allowed) {
        return new LimitException("the walls of " + network.linkCount() + " links have a limit of " + allowed
                + " sets of minimal trees, and this network has " + count);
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
        List<Wall> walls = new ArrayList<>();
        if (selection.admits(facet.tie())) {
            Jump jump = discriminant.across(facet);
            for (int[] pair : selection.energyPairs(network.energyGroups().count())) {
                Current current = jump.between(pair[0], pair[1]);
                if (!current.isZero() && selection.admits(current)) {
                    walls.add(new Wall(new Cell(pair[0], pair[1], facet.tie()), current, facet));
                }
            }
        }
        return walls;
    }

    /** Lists the selected walls. */
    public Iterable<Wall> select(Selection selection) {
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
        BigInteger nonzero = BigInteger.ZERO;
        long count = 0;
        SortedSet<BigFraction> values = new TreeSet<>();
        for (Facet facet : facets()) {
            List<Wall> walls = on(facet, selection);
            count += walls.size();
            nonzero = walls.isEmpty()
                    ? nonzero
                    : nonzero.add(facet.tieCount().multiply(BigInteger.valueOf(walls.size())));
            walls.stream()
                    .map(wall -> wall.current().values())
                    .distinct()
                    .forEach(vector -> addValues(vector, selection.link(), values));
            progress.run();
        }
        return new Summary(discriminant.cellCount(selection), nonzero, count, List.copyOf(values));
    }

    private static void addValues(RationalVector vector, int link, Set<BigFraction> values) {
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            if (link < 0 || vector.indexAt(entry) == link) {
                values.add(BigFraction.of(vector.numeratorAt(entry).abs(), vector.denominator()));
            }
        }
    }
}
