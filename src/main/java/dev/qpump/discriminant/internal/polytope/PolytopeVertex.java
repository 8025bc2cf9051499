package dev.qpump.discriminant.internal.polytope;

import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import dev.qpump.network.Forest;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A set of minimal trees, named by how many links of each barrier group its trees use: a vertex of the base polytope
 * (proofs/walls.md).
 */
public final class PolytopeVertex {
    private final int[] counts;
    private final int hash;

    private PolytopeVertex(int[] counts) {
        this.counts = counts;
        int sum = 0;
        for (int count : counts) {
            sum = sum * 1_000_003 + count;
        }
        hash = sum;
    }

    public static PolytopeVertex of(Network network, int[] order) {
        int[] counts = new int[order.length];
        kruskal(network, order, link -> counts[network.barrierGroups().of(link)]++);
        return new PolytopeVertex(counts);
    }

    /** Returns one minimal tree of a strict order of the groups. It is the only one if no group has two links. */
    public static Forest tree(Network network, int[] order) {
        IntList links = new IntList(network.nodeCount());
        kruskal(network, order, links::add);
        return Forest.of(network, links.toArray());
    }

    private static void kruskal(Network network, int[] order, IntConsumer taken) {
        Groups groups = network.barrierGroups();
        DisjointSets joined = new DisjointSets(network.nodeCount());
        int missing = network.nodeCount() - 1;
        for (int k = 0; k < order.length && missing > 0; k++) {
            for (int member = 0; member < groups.size(order[k]); member++) {
                int link = groups.member(order[k], member);
                if (joined.union(network.from(link), network.to(link))) {
                    taken.accept(link);
                    missing--;
                }
            }
        }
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
