package dev.qpump.discriminant;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the flows change across a barrier tie: the currents of all cells that share the tie. Not thread-safe. */
public final class Jump {
    private final Current zero;
    private final @Nullable Flows firstLower;
    private final @Nullable Flows secondLower;
    private final int energyCount;

    /** The change in the flow from group 0 to each group. Every cell's current is a difference of two of them. */
    private final @Nullable Current[] changes;

    private final Map<Long, Current> currents = new HashMap<>();

    /** Takes no flows for a tie that leaves the trees alone. */
    Jump(Network network, @Nullable Flows firstLower, @Nullable Flows secondLower) {
        zero = Current.zero(network);
        this.firstLower = firstLower;
        this.secondLower = secondLower;
        energyCount = network.energyGroups().count();
        changes = new Current[energyCount];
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
        Current from = change(firstEnergy, firstLower, secondLower);
        Current to = change(secondEnergy, firstLower, secondLower);
        if (from.isZero() || from.equals(to)) {
            return from.isZero() ? to : zero;
        }
        return currents.computeIfAbsent(firstEnergy * (long) energyCount + secondEnergy, pair -> to.subtract(from));
    }

    private Current change(int group, Flows first, Flows second) {
        Current change = changes[group];
        if (change == null) {
            change = first.to(group).equals(second.to(group))
                    ? zero
                    : first.to(group).subtract(second.to(group));
            changes[group] = change;
        }
        return change;
    }
}
