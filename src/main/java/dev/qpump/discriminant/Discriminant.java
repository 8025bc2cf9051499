package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.discriminant.internal.listing.TieListing;
import dev.qpump.discriminant.internal.polytope.PolytopeEdge;
import dev.qpump.discriminant.internal.polytope.PolytopeVertex;
import dev.qpump.discriminant.internal.polytope.VertexFlows;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/**
 * The paper's current-generating cycle: the cells in which the lowest energies and two barriers tie, each with its
 * elementary current. The groups vary independently. It keeps a bounded cache, and is not thread-safe.
 */
public final class Discriminant {
    /** The limit on the number of energy groups and of barrier groups in a table. */
    public static final int MAX_GROUPS = 1000;

    /** Roughly how many link values the cache may hold. */
    private static final long CACHE_BUDGET = 4_000_000;

    private final Network network;
    private final Jump nothing;
    private final Map<PolytopeVertex, VertexFlows> flows = new HashMap<>();
    private final Map<PolytopeEdge, Jump> jumps = new HashMap<>();
    private final Map<Integer, RationalVector> demands = new HashMap<>();
    private final long cacheSize;

    private Discriminant(Network network) {
        this.network = network;
        nothing = new Jump(network, null, null);
        cacheSize = Math.max(
                8,
                CACHE_BUDGET
                        / (network.linkCount() + 8L)
                        / network.energyGroups().count());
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
        int barriers = network.barrierGroups().count();
        BigInteger count = BigInteger.valueOf(
                pairCount(selection.energies(), network.energyGroups().count())
                        * pairCount(selection.barriers(), barriers));
        for (int factor = 2; factor < barriers; factor++) {
            count = count.multiply(BigInteger.valueOf(factor));
        }
        return count;
    }

    private static long pairCount(List<Integer> chosen, long groups) {
        return chosen.isEmpty() ? groups * (groups - 1) / 2 : 1;
    }

    void requireTabulable() {
        int groups =
                Math.max(network.energyGroups().count(), network.barrierGroups().count());
        if (groups > MAX_GROUPS) {
            throw new LimitException("a table of cells for " + groups + " groups is past the limit of " + MAX_GROUPS
                    + " energy groups and as many barrier groups");
        }
    }

    /** Returns the cell's elementary current, equation (cal-D-components). */
    public Current current(Cell cell) {
        if (Math.max(cell.firstEnergy(), cell.secondEnergy())
                >= network.energyGroups().count()) {
            throw new BadInputException("a cell names an energy group that the network lacks");
        }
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

    /** Returns the jump across a facet without remembering it, as a listing of walls meets each facet once. */
    Jump across(Facet facet) {
        return across(edgeOf(facet.tie()), facet.tie());
    }

    private PolytopeEdge edgeOf(BarrierTie tie) {
        if (tie.groupCount() != network.barrierGroups().count()) {
            throw new BadInputException("a cell must name every barrier group exactly once");
        }
        return PolytopeEdge.of(network, tie);
    }

    private Jump across(PolytopeEdge edge, BarrierTie tie) {
        if (flows.size() >= cacheSize) {
            flows.clear();
        }
        return new Jump(network, flows(edge.firstLower(), tie), flows(edge.secondLower(), tie.swapped()));
    }

    private VertexFlows flows(PolytopeVertex corner, BarrierTie beside) {
        return flows.computeIfAbsent(corner, key -> new VertexFlows(network, beside, this::demand));
    }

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
        return () -> new CellListing(selection);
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

    private final class CellListing implements Iterator<Row> {
        private final Selection selection;
        private final Iterator<int[]> barrierPairs;
        private final int[][] energyPairs;
        private Iterator<BarrierTie> ties = List.<BarrierTie>of().iterator();
        private final Row[] rows;
        private int given;
        private int ready;

        CellListing(Selection selection) {
            this.selection = selection;
            energyPairs = selection.energyPairs(network.energyGroups().count()).toArray(new int[0][]);
            barrierPairs = selection
                    .barrierPairs(
                            energyPairs.length == 0
                                    ? 0
                                    : network.barrierGroups().count())
                    .iterator();
            rows = new Row[energyPairs.length];
        }

        @Override
        public boolean hasNext() {
            while (given == ready && (ties.hasNext() || barrierPairs.hasNext())) {
                if (!ties.hasNext()) {
                    int[] pair = barrierPairs.next();
                    ties = new TieListing(network.barrierGroups().count(), pair[0], pair[1]);
                }
                fill(ties.next());
            }
            return given < ready;
        }

        private void fill(BarrierTie tie) {
            Jump jump = jump(tie);
            given = 0;
            ready = 0;
            for (int[] pair : energyPairs) {
                Current current = jump.between(pair[0], pair[1]);
                if (selection.admits(current)) {
                    rows[ready++] = new Row(new Cell(pair[0], pair[1], tie), current);
                }
            }
        }

        @Override
        public Row next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return rows[given++];
        }
    }
}
