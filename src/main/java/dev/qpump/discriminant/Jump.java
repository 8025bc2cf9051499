package dev.qpump.discriminant;

import dev.qpump.discriminant.internal.polytope.VertexFlows;
import dev.qpump.internal.Numbering;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the flows change across a barrier tie: the currents of all cells that share the tie. Not thread-safe. */
public final class Jump {
    private final Current zero;
    private final @Nullable VertexFlows firstLower;
    private final @Nullable VertexFlows secondLower;

    /** The distinct changes in the flow from group 0 to another. Every cell's current is a difference of two. */
    private final Numbering<Current> changes = new Numbering<>();

    /** For each energy group, one more than the position of its change, or 0 while that is not known. */
    private final int[] changeOf;

    private final Map<Long, Current> differences = new HashMap<>();

    /** Takes no flows for a tie that leaves the trees alone. */
    Jump(Network network, @Nullable VertexFlows firstLower, @Nullable VertexFlows secondLower) {
        zero = Current.zero(network);
        this.firstLower = firstLower;
        this.secondLower = secondLower;
        changeOf = new int[network.energyGroups().count()];
        changeOf[0] = changes.add(zero) + 1;
    }

    /** Returns whether the minimal trees differ on the two sides. If not, no cell of the tie carries anything. */
    public boolean changesTrees() {
        return firstLower != null;
    }

    /** Returns the current of the cell in which these two energy groups are lowest. */
    public Current between(int firstEnergy, int secondEnergy) {
        if (firstLower == null || secondLower == null) {
            return zero;
        }
        int from = change(firstEnergy, firstLower, secondLower);
        int to = change(secondEnergy, firstLower, secondLower);
        // The change numbered 0 is zero.
        if (from == 0) {
            return changes.get(to);
        }
        if (from == to) {
            return zero;
        }
        return differences.computeIfAbsent(
                from * (long) changeOf.length + to, pair -> changes.get(to).subtract(changes.get(from)));
    }

    private int change(int group, VertexFlows first, VertexFlows second) {
        if (changeOf[group] == 0) {
            changeOf[group] = changes.add(first.to(group).subtract(second.to(group))) + 1;
        }
        return changeOf[group] - 1;
    }
}
