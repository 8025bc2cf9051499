package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Inequality;
import dev.qpump.discriminant.TableListener;
import dev.qpump.discriminant.internal.listing.FlatMapIterator;
import dev.qpump.discriminant.internal.polytope.PolytopeEdge;
import dev.qpump.discriminant.internal.polytope.PolytopeVertex;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.discriminant.internal.polytope.WalkLimit;
import dev.qpump.internal.IntList;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Walks the base polytope up to symmetry, and lists one canonical tie on each orbit of its edges. It stands on one
 * vertex of each orbit of vertices, and never visits the others (proofs/orbits.md).
 */
public final class OrbitWalk implements Iterable<BarrierTie> {
    /** The vertex that stands for an orbit. */
    private static final class Stop {
        /** An order of the barriers for which it is minimal. */
        private final int[] order;

        /** The lower and the higher group of each cover whose edge stands for an orbit of edges. */
        private final IntList covers = new IntList();

        Stop(int[] order) {
            this.order = order;
        }
    }

    private final Network network;
    private final Symmetries symmetries;
    private final OrbitNumbering vertexOrbits;
    private final List<Stop> stops = new ArrayList<>();
    private long edgeCount;

    /** Walks at once, and reports how many vertices it has visited. */
    public OrbitWalk(Network network, Symmetries symmetries, TableListener listener) {
        this.network = network;
        this.symmetries = symmetries;
        vertexOrbits = new OrbitNumbering(symmetries);
        WalkLimit limit = new WalkLimit(network, symmetries.all().order());
        orbitOf(IntStream.range(0, network.barrierGroups().count()).toArray());
        for (int visited = 0; visited < stops.size(); visited++) {
            visit(visited);
            limit.require(stops.size());
            listener.reached(TableListener.TREE_SETS, visited, -1);
        }
        listener.reached(TableListener.TREE_SETS, stops.size(), stops.size());
    }

    private int orbitOf(int[] order) {
        int orbit = vertexOrbits.add(PolytopeVertex.of(network, order).counts());
        if (orbit == stops.size()) {
            stops.add(new Stop(order));
        }
        return orbit;
    }

    /** An edge between two orbits is kept at the earlier one. Within one orbit it may be met from both of its ends. */
    private void visit(int orbit) {
        Stop stop = stops.get(orbit);
        Precedence precedence = Precedence.of(network, stop.order);
        SymmetryGroup keeping =
                symmetries.keeping(PolytopeVertex.of(network, stop.order).counts());
        OrbitNumbering withinOrbit = new OrbitNumbering(symmetries);
        for (Inequality cover : keeping.firstOfEachOrbit(precedence.covers())) {
            BarrierTie tie = precedence.closing(cover);
            int beyond = orbitOf(tie.swapped().order());
            if (beyond > orbit || (beyond == orbit && isNew(tie, withinOrbit))) {
                stop.covers.add(cover.lower());
                stop.covers.add(cover.higher());
                edgeCount++;
            }
        }
    }

    private boolean isNew(BarrierTie tie, OrbitNumbering edges) {
        int known = edges.size();
        return edges.add(PolytopeEdge.of(network, tie).sumOfEnds()) == known;
    }

    /** Returns the number of orbits of edges. */
    public long edgeCount() {
        return edgeCount;
    }

    @Override
    public Iterator<BarrierTie> iterator() {
        return new FlatMapIterator<>(stops.iterator(), this::tiesAt);
    }

    private List<BarrierTie> tiesAt(Stop stop) {
        Precedence precedence = Precedence.of(network, stop.order);
        List<BarrierTie> ties = new ArrayList<>();
        for (int k = 0; k < stop.covers.size(); k += 2) {
            Inequality cover = new Inequality(stop.covers.get(k), stop.covers.get(k + 1));
            ties.add(precedence.closing(cover).canonical());
        }
        return ties;
    }
}
