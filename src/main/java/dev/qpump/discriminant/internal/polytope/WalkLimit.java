package dev.qpump.discriminant.internal.polytope;

import dev.qpump.LimitException;
import dev.qpump.discriminant.Walls;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;

/** The limit on the vertices that a walk over the polytope may keep. */
public final class WalkLimit {
    /** With no more independent cycles than this, the trees are not counted before the walk, which starts sooner. */
    private static final int FEW_CYCLES = 8;

    private final Network network;
    private final long allowed;
    private final String counted;

    /**
     * Takes the number of symmetries that the walk divides out. Without degeneracy each spanning tree is a vertex, so a
     * walk that is bound to pass the limit is refused here.
     */
    public WalkLimit(Network network, BigInteger symmetries) {
        this.network = network;
        allowed = Walls.MAX_SIZE / Math.max(1, network.linkCount());
        boolean plain = symmetries.equals(BigInteger.ONE);
        counted = plain ? "sets of minimal trees" : "sets of minimal trees up to symmetry";
        if (network.barrierGroups().count() == network.linkCount() && network.cycleCount() > FEW_CYCLES) {
            BigInteger atLeast = MinimalTrees.all(network).count().divide(symmetries);
            if (atLeast.compareTo(BigInteger.valueOf(allowed)) > 0) {
                throw refusal((plain ? "" : "at least ") + atLeast);
            }
        }
    }

    /** Refuses a walk that has found too many. */
    public void require(int found) {
        if (found > allowed) {
            throw refusal("more");
        }
    }

    private LimitException refusal(String count) {
        return new LimitException("the walls of " + network.linkCount() + " links have a limit of " + allowed + " "
                + counted + ", and this network has " + count);
    }
}
