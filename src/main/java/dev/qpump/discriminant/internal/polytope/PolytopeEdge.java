package dev.qpump.discriminant.internal.polytope;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The sets of minimal trees on the two sides of a tie. If they differ, they are the ends of an edge of the polytope.
 */
public record PolytopeEdge(PolytopeVertex firstLower, PolytopeVertex secondLower) {
    public static PolytopeEdge of(Network network, BarrierTie tie) {
        int[] order = tie.order();
        PolytopeVertex firstLower = PolytopeVertex.of(network, order);
        return new PolytopeEdge(firstLower, firstLower.raising(network, order, tie.position()));
    }

    public boolean changesTrees() {
        return !firstLower.equals(secondLower);
    }

    /** Returns twice the midpoint, which no other edge or vertex has. */
    public int[] sumOfEnds() {
        int[] sum = firstLower.counts().clone();
        for (int group = 0; group < sum.length; group++) {
            sum[group] += secondLower.counts()[group];
        }
        return sum;
    }

    // Written out, as linking a record's own methods would slow the start of every full table.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolytopeEdge that
                && firstLower.equals(that.firstLower)
                && secondLower.equals(that.secondLower);
    }

    @Override
    public int hashCode() {
        return 31 * firstLower.hashCode() + secondLower.hashCode();
    }
}
