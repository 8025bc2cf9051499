package dev.qpump.discriminant;

import dev.qpump.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The sets of minimal trees on the two sides of a tie. If they differ, they are the ends of an edge of the polytope.
 */
record Edge(Corner firstLower, Corner secondLower) {
    static Edge of(Network network, BarrierTie tie) {
        return new Edge(
                Corner.of(network, tie.order()),
                Corner.of(network, tie.swapped().order()));
    }

    boolean changesTrees() {
        return !firstLower.equals(secondLower);
    }

    // Written out, as linking a record's own methods would slow the start of every full table.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edge that && firstLower.equals(that.firstLower) && secondLower.equals(that.secondLower);
    }

    @Override
    public int hashCode() {
        return 31 * firstLower.hashCode() + secondLower.hashCode();
    }
}
