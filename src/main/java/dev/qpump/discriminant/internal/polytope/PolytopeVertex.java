package dev.qpump.discriminant.internal.polytope;

import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.trees.internal.kruskal.StrictKruskal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of minimal trees, named by how many links of each barrier group its trees use: a vertex of the base polytope
 * (proofs/walls.md).
 */
public final class PolytopeVertex {
    /** A large prime, so that arrays of small counts seldom share a hash. */
    private static final int HASH_FACTOR = 1_000_003;

    private final int[] counts;
    private final int hash;

    private PolytopeVertex(int[] counts) {
        this.counts = counts;
        int sum = 0;
        for (int count : counts) {
            sum = sum * HASH_FACTOR + count;
        }
        hash = sum;
    }

    public static PolytopeVertex of(Network network, int[] order) {
        return new PolytopeVertex(countLinks(network, order));
    }

    private static int[] countLinks(Network network, int[] order) {
        Groups groups = network.barrierGroups();
        int[] counts = new int[groups.count()];
        StrictKruskal.run(network, order, link -> counts[groups.of(link)]++);
        return counts;
    }

    /**
     * Returns the vertex for one of this vertex's orders once the group at a position is raised above the next. All
     * that changes is that the next group may take over some of its count.
     */
    PolytopeVertex raising(Network network, int[] order, int position) {
        int raised = order[position];
        int lowered = order[position + 1];
        if (counts[raised] == 0 || counts[lowered] == network.barrierGroups().size(lowered)) {
            return this;
        }
        int[] lowest = Arrays.copyOf(order, position + 1);
        lowest[position] = lowered;
        int gain = countLinks(network, lowest)[lowered] - counts[lowered];
        int[] changed = counts.clone();
        changed[lowered] += gain;
        changed[raised] -= gain;
        return new PolytopeVertex(changed);
    }

    /** Returns the count for each group, in an array that must not be changed. */
    public int[] counts() {
        return counts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolytopeVertex that && hash == that.hash && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
