package dev.qpump.discriminant;

import dev.qpump.network.Network;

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
}
