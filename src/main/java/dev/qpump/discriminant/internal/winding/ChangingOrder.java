package dev.qpump.discriminant.internal.winding;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.internal.polytope.TreePaths;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.BitSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A strict order of the barrier groups in which neighbours exchange places. It keeps one minimal tree, which tells most
 * of the exchanges that change no tree without a pass over the network.
 */
public final class ChangingOrder {
    private final Network network;
    private final int[] order;
    private final int[] positions;
    private final LongConsumer work;
    private final BitSet onCycle = new BitSet();
    private @Nullable TreePaths paths;

    /** Takes over the array, and reports how many links it visits. */
    public ChangingOrder(Network network, int[] order, LongConsumer work) {
        this.network = network;
        this.order = order;
        this.work = work;
        positions = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            positions[order[k]] = k;
        }
    }

    /** Returns the tie of a group with the next higher. */
    public BarrierTie tieAbove(int group) {
        return BarrierTie.within(order, positions[group]);
    }

    /** Returns false only if the minimal trees are the same with the group above the next higher. */
    public boolean mayChangeTrees(int group) {
        Groups groups = network.barrierGroups();
        int higher = order[positions[group] + 1];
        TreePaths known = paths;
        if (known == null) {
            work.accept(network.linkCount());
            known = new TreePaths(network, order);
            paths = known;
        }
        onCycle.clear();
        long steps = 0;
        for (int k = 0; k < groups.size(higher); k++) {
            steps += known.addGroups(groups.member(higher, k), onCycle);
            // Past this, finding the trees afresh is the cheaper way.
            if (onCycle.get(group) || steps > 2L * network.linkCount()) {
                return true;
            }
        }
        work.accept(steps);
        return false;
    }

    /** Exchanges a group with the next higher. The tree must be dropped unless that is known to leave it minimal. */
    public void raise(int group, boolean dropsTree) {
        int position = positions[group];
        order[position] = order[position + 1];
        order[position + 1] = group;
        positions[order[position]] = position;
        positions[group] = position + 1;
        paths = dropsTree ? null : paths;
    }
}
