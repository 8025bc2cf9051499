package dev.qpump.discriminant;

import dev.qpump.discriminant.internal.listing.FlatMapIterator;
import dev.qpump.discriminant.internal.listing.WallTotals;
import dev.qpump.discriminant.internal.polytope.PolytopeEdge;
import dev.qpump.discriminant.internal.symmetry.OrbitWalk;
import dev.qpump.discriminant.internal.symmetry.SearchBudget;
import dev.qpump.discriminant.internal.symmetry.Symmetries;
import dev.qpump.discriminant.internal.symmetry.SymmetryGroup;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;

/**
 * The selected walls of a discriminant up to symmetry, listed lazily in a fixed order. A symmetry permutes the nodes
 * and the links: it keeps the ends of each link, in either direction, keeps the weights, maps groups onto groups, and
 * keeps the pairs and the link that the selection names. The work grows with the number of orbits, and not with that
 * of the walls or of the symmetries (proofs/orbits.md). Not thread-safe.
 */
public final class Orbits implements Iterable<Orbit> {
    private final Discriminant discriminant;
    private final Network network;
    private final Selection selection;
    private final Symmetries symmetries;
    private final Iterable<Facet> facets;
    private final long facetCount;

    Orbits(Discriminant discriminant, Selection selection, SearchBudget budget, TableListener listener) {
        this.discriminant = discriminant;
        this.selection = selection;
        network = discriminant.network();
        symmetries = new Symmetries(network, selection, budget);
        if (symmetries.all().isTrivial()) {
            Walls walls = discriminant.walls(listener);
            facets = walls.facets();
            facetCount = walls.facetCount();
        } else {
            OrbitWalk walk = new OrbitWalk(network, symmetries, listener);
            facets = () -> new FlatMapIterator<>(walk.iterator(), tie -> List.of(new Facet(network, tie)));
            facetCount = walk.edgeCount();
        }
    }

    /** Returns the number of ways in which the symmetries permute the energy groups and the barrier groups. */
    public BigInteger symmetryCount() {
        return symmetries.all().order();
    }

    /** Returns the number of orbits of facets. */
    public long facetCount() {
        return facetCount;
    }

    /** Lists one facet of each orbit, those without a current included. */
    public Iterable<Facet> facets() {
        return facets;
    }

    /** Returns the orbits that have a wall on a facet, each with its first wall there by energy pair. */
    public List<Orbit> on(Facet facet) {
        List<Wall> walls = discriminant.wallsOn(facet, selection);
        if (walls.isEmpty()) {
            return List.of();
        }
        SymmetryGroup keeping = symmetries.all().isTrivial()
                ? symmetries.all()
                : symmetries.keeping(PolytopeEdge.of(network, facet.tie()).sumOfEnds());
        BigInteger likeFacets = symmetryCount().divide(keeping.order());
        if (keeping.isTrivial() || walls.size() == 1) {
            return walls.stream().map(wall -> new Orbit(wall, likeFacets)).toList();
        }
        int groupCount = network.energyGroups().count();
        DisjointSets pairs = keeping.orbitsOfEnergyPairs(groupCount);
        List<Orbit> orbits = new ArrayList<>();
        BitSet met = new BitSet();
        for (Wall wall : walls) {
            int root = pairs.find(
                    SymmetryGroup.pair(wall.cell().firstEnergy(), wall.cell().secondEnergy(), groupCount));
            if (!met.get(root)) {
                met.set(root);
                orbits.add(new Orbit(wall, likeFacets.multiply(BigInteger.valueOf(pairs.size(root)))));
            }
        }
        return List.copyOf(orbits);
    }

    @Override
    public Iterator<Orbit> iterator() {
        return new FlatMapIterator<>(facets.iterator(), this::on);
    }

    /** Sums up the selected walls, and reports each facet when it is done. */
    public TableSummary summary(TableListener listener) {
        WallTotals totals = new WallTotals(selection.link());
        long orbitCount = 0;
        long done = 0;
        for (Facet facet : facets) {
            List<Wall> walls = new ArrayList<>();
            BigInteger count = BigInteger.ZERO;
            for (Orbit orbit : on(facet)) {
                walls.add(orbit.wall());
                count = count.add(orbit.size());
            }
            totals.add(walls, count);
            orbitCount += walls.size();
            listener.reached(TableListener.FACETS, ++done, facetCount);
        }
        return new TableSummary(
                discriminant.cellCount(selection),
                totals.cells(),
                totals.walls(),
                OptionalLong.of(orbitCount),
                totals.values());
    }
}
