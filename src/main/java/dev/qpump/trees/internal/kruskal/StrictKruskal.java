package dev.qpump.trees.internal.kruskal;

import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import dev.qpump.network.Forest;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.function.IntConsumer;

/** Kruskal's algorithm for one minimal tree, under a strict order of the barrier groups from lowest to highest. */
public final class StrictKruskal {
    private StrictKruskal() {}

    /** Returns one minimal tree. It is the only one if no group has two links. */
    public static Forest tree(Network network, int[] order) {
        IntList links = new IntList(network.nodeCount());
        run(network, order, links::add);
        return Forest.of(network, links.toArray());
    }

    /** Hands over the links of that tree or, if the order leaves out the highest groups, those in the others. */
    public static void run(Network network, int[] order, IntConsumer taken) {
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
}
