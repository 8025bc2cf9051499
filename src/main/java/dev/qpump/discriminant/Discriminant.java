package dev.qpump.discriminant;

import dev.qpump.LimitException;
import dev.qpump.discriminant.internal.listing.CellListing;
import dev.qpump.discriminant.internal.listing.GroupPairs;
import dev.qpump.discriminant.internal.polytope.PolytopeEdge;
import dev.qpump.discriminant.internal.polytope.PolytopeVertex;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.discriminant.internal.polytope.VertexFlows;
import dev.qpump.discriminant.internal.symmetry.SearchBudget;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The paper's current-generating cycle: the cells in which the lowest energies and two barriers tie, each with its
 * elementary current. The groups vary independently. It keeps a bounded cache, and is not thread-safe.
 */
public final class Discriminant {
    /** The limit on the number of energy groups and of barrier groups in a table. */
    public static final int MAX_GROUPS = 1000;

    /** Roughly how many link values the cache may hold. */
    private static final long CACHE_BUDGET = 4_000_000;

    /** What a current takes beside its links, in link values. */
    private static final long CURRENT_OVERHEAD = 8;

    /** However large the network, the ties round one boundary cell fit in the cache. */
    private static final int MIN_CACHE_SIZE = 8;

    private final Network network;
    private final Jump nothing;
    private final Map<PolytopeVertex, VertexFlows> flows = new HashMap<>();
    private final Map<PolytopeEdge, Jump> jumps = new HashMap<>();
    private final Map<Integer, RationalVector> demands = new HashMap<>();
    private final long cacheSize;

    private Discriminant(Network network) {
        this.network = network;
        nothing = new Jump(network, null, null);
        long entrySize = (network.linkCount() + CURRENT_OVERHEAD)
                * network.energyGroups().count();
        cacheSize = Math.max(MIN_CACHE_SIZE, CACHE_BUDGET / entrySize);
    }

    /** Returns the discriminant of a network with its groups. */
    public static Discriminant of(Network network) {
        return new Discriminant(network);
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the number of cells: C(e,2) C(b,2) (b-1)! for e energy groups and b barrier groups. */
    public BigInteger cellCount() {
        return cellCount(Selection.ALL);
    }

    /** Returns the number of cells with the selected pairs, whatever they carry. */
    public BigInteger cellCount(Selection selection) {
        requireTabulable();
        selection.requireIn(network);
        int barriers = network.barrierGroups().count();
        BigInteger count = BigInteger.valueOf(
                GroupPairs.count(selection.energies(), network.energyGroups().count())
                        * GroupPairs.count(selection.barriers(), barriers));
        for (int factor = 2; factor < barriers; factor++) {
            count = count.multiply(BigInteger.valueOf(factor));
        }
        return count;
    }

    private void requireTabulable() {
        int groups =
                Math.max(network.energyGroups().count(), network.barrierGroups().count());
        if (groups > MAX_GROUPS) {
            throw new LimitException("a table of cells for " + groups + " groups is past the limit of " + MAX_GROUPS
                    + " energy groups and as many barrier groups");
        }
    }

    /** Returns the cell's elementary current, equation (cal-D-components). */
    public Current current(Cell cell) {
        cell.requireIn(network);
        return jump(cell.tie()).between(cell.firstEnergy(), cell.secondEnergy());
    }

    /** Returns the currents of all cells with one barrier tie. */
    public Jump jump(BarrierTie tie) {
        PolytopeEdge edge = edgeOf(tie);
        Jump jump = edge.changesTrees() ? jumps.get(edge) : nothing;
        if (jump == null) {
            if (jumps.size() >= cacheSize) {
                jumps.clear();
            }
            jump = across(edge, tie);
            jumps.put(edge, jump);
        }
        return jump;
    }

    /** Returns the jump without remembering it, for work that meets each facet once. */
    Jump across(BarrierTie tie) {
        PolytopeEdge edge = edgeOf(tie);
        return edge.changesTrees() ? across(edge, tie) : nothing;
    }

    List<Wall> wallsOn(Facet facet, Selection selection) {
        List<Wall> walls = new ArrayList<>();
        if (selection.admits(facet.tie())) {
            Jump jump = across(facet.tie());
            for (int[] pair :
                    GroupPairs.of(selection.energies(), network.energyGroups().count())) {
                Current current = jump.between(pair[0], pair[1]);
                if (!current.isZero() && selection.admits(current)) {
                    walls.add(new Wall(new Cell(pair[0], pair[1], facet.tie()), current, facet));
                }
            }
        }
        return Collections.unmodifiableList(walls);
    }

    private PolytopeEdge edgeOf(BarrierTie tie) {
        tie.requireIn(network);
        return PolytopeEdge.of(network, tie);
    }

    private Jump across(PolytopeEdge edge, BarrierTie tie) {
        if (flows.size() >= cacheSize) {
            flows.clear();
        }
        return new Jump(network, flows(edge.firstLower(), tie), flows(edge.secondLower(), tie.swapped()));
    }

    private VertexFlows flows(PolytopeVertex vertex, BarrierTie beside) {
        return flows.computeIfAbsent(vertex, key -> new VertexFlows(network, beside, this::demand));
    }

    /** Returns what moving the population from energy group 0 to another brings to each node. */
    private RationalVector demand(int group) {
        return demands.computeIfAbsent(
                group,
                key -> Population.onGroup(network, group)
                        .shares()
                        .subtract(Population.onGroup(network, 0).shares()));
    }

    /** Lists the selected cells lazily in constant memory: by barrier pair, then by order, then by energy pair. */
    public Iterable<Row> cells(Selection selection) {
        requireTabulable();
        selection.requireIn(network);
        return () -> new CellListing(this, selection);
    }

    /**
     * Finds the walls, without walking the orders.
     *
     * @throws LimitException if there are too many sets of minimal trees
     */
    public Walls walls() {
        return walls(count -> {});
    }

    /** Finds the walls, and now and then reports how many sets of minimal trees have been visited. */
    public Walls walls(Consumer<Integer> progress) {
        requireTabulable();
        return new Walls(this, progress);
    }

    /** Finds the walls, and reports the same as a stage. */
    public Walls walls(TableListener listener) {
        Walls walls = walls(visited -> listener.reached(TableListener.TREE_SETS, visited, -1));
        listener.reached(TableListener.TREE_SETS, walls.treeSetCount(), walls.treeSetCount());
        return walls;
    }

    /**
     * Finds the walls up to the network's symmetries, without walking the walls.
     *
     * @throws LimitException if there are too many orbits of sets of minimal trees, or the symmetries are too hard
     */
    public Orbits orbits() {
        return orbits(Selection.ALL);
    }

    /** Finds the selected walls up to the symmetries that keep the selection. */
    public Orbits orbits(Selection selection) {
        return orbits(selection, TableListener.NONE);
    }

    /** Finds those orbits, and reports how far it has come. */
    public Orbits orbits(Selection selection, TableListener listener) {
        requireTabulable();
        selection.requireIn(network);
        return new Orbits(this, selection, SearchBudget.full(), listener);
    }

    /**
     * Sums up the whole table, from one wall of each orbit.
     *
     * @throws LimitException if there are too many orbits of sets of minimal trees
     */
    public TableSummary summary() {
        return summary(Selection.ALL, TableListener.NONE);
    }

    /** Sums up the selected walls. Where the symmetries are hard to find it visits every wall, and counts no orbits. */
    public TableSummary summary(Selection selection, TableListener listener) {
        requireTabulable();
        selection.requireIn(network);
        int[] anyOrder = IntStream.range(0, network.barrierGroups().count()).toArray();
        boolean treesNeverChange = Precedence.of(network, anyOrder).covers().isEmpty();
        if (treesNeverChange) {
            return new TableSummary(
                    cellCount(selection), BigInteger.ZERO, BigInteger.ZERO, OptionalLong.of(0), List.of());
        }
        SearchBudget budget = SearchBudget.small(network);
        try {
            return new Orbits(this, selection, budget, listener).summary(listener);
        } catch (LimitException e) {
            if (!budget.ranOut()) {
                throw e;
            }
        }
        return summaryOfEveryWall(selection, listener);
    }

    private TableSummary summaryOfEveryWall(Selection selection, TableListener listener) {
        Walls walls = walls(listener);
        AtomicLong done = new AtomicLong();
        Walls.Summary plain = walls.summary(
                selection, () -> listener.reached(TableListener.FACETS, done.incrementAndGet(), walls.facetCount()));
        return new TableSummary(
                plain.cells(),
                plain.nonzeroCells(),
                BigInteger.valueOf(plain.walls()),
                OptionalLong.empty(),
                plain.values());
    }
}
