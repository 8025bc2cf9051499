package dev.qpump.discriminant;

import dev.qpump.LimitException;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The barrier half of a wall: all ties of one pair of groups with the same sets of minimal trees on their two sides.
 * It does not depend on the energy groups. Not thread-safe.
 */
public final class Facet {
    private final Network network;
    private final BarrierTie tie;
    private final Precedence beside;
    private @Nullable List<Inequality> inequalities;
    private @Nullable BigInteger tieCount;

    Facet(Network network, BarrierTie tie) {
        this(network, tie, Precedence.of(network, tie.order()));
    }

    /** Takes the inequalities of the side on which the first tied group is the lower. */
    Facet(Network network, BarrierTie tie, Precedence beside) {
        this.beside = beside;
        this.network = network;
        this.tie = tie;
    }

    /** Returns one of its ties. */
    public BarrierTie tie() {
        return tie;
    }

    /** Returns the fewest inequalities that define it, given the tie. The first tied group stands for both. */
    public List<Inequality> inequalities() {
        if (inequalities == null) {
            inequalities = beside.at(tie).covers();
        }
        return inequalities;
    }

    /**
     * Returns the number of its ties, which is the number of cells in each of its walls.
     *
     * @throws LimitException if they are too hard to count
     */
    public BigInteger tieCount() {
        if (tieCount == null) {
            tieCount = beside.at(tie).orderCount();
        }
        return tieCount;
    }

    /** Returns the minimal trees on the side where the first tied group is the lower. */
    public MinimalTrees firstLower() {
        return MinimalTrees.of(tie.firstLower(network));
    }

    /** Returns the minimal trees on the side where the second tied group is the lower. */
    public MinimalTrees secondLower() {
        return MinimalTrees.of(tie.swapped().firstLower(network));
    }
}
