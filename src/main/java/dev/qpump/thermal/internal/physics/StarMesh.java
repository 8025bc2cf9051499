package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.EliminationRow;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * Kirchhoff flows for conductances of any spread, by star-mesh elimination. Every error is small against the demand.
 * Immutable.
 */
public final class StarMesh implements LinearResponse {
    /** Roughly the operations on single numbers for each ray and each link. */
    private static final int OPERATIONS_PER_RAY = 4;

    private static final int OPERATIONS_PER_LINK = 16;

    /** From this many joins for each link, potentials are worth trying, as they save two thirds of the inner loops. */
    private static final int DENSE = 200;

    private final Network network;
    private final Stars stars;

    public StarMesh(Network network) {
        this.network = network;
        stars = new Stars(network);
    }

    public Stars stars() {
        return stars;
    }

    private boolean isDense() {
        return stars.joinCount() > (long) DENSE * network.linkCount();
    }

    @Override
    public int length() {
        return network.linkCount();
    }

    @Override
    public <T> List<T> to(Numbers<T> in, List<T> conductances, List<T> gains) {
        return flow(in, conductances, gains);
    }

    @Override
    public <T> double operations(Numbers<T> in, List<T> conductances) {
        T least = EliminatedNetwork.least(in, EliminatedNetwork.relative(in, conductances));
        // Potentials can be mended while the spread is within about twice the digits.
        boolean byPotentials = isDense() && in.approximate(least) > Math.pow(10, -2 * in.digits());
        double step = in.row(0, least).stepCost() / in.cost();
        return operations(step, byPotentials ? 1 : EliminatedNetwork.LOOPS_FOR_DROPS);
    }

    /** Returns roughly the most operations in one flow, whatever the conductances. */
    public double operations() {
        return operations(EliminationRow.BOXED_STEP, EliminatedNetwork.LOOPS_FOR_DROPS);
    }

    private double operations(double step, int loops) {
        return loops * (step * (double) stars.joinCount() + OPERATIONS_PER_RAY * (double) stars.rayCount() / 2)
                + (double) OPERATIONS_PER_LINK * network.linkCount();
    }

    /** Returns the flow on each link that gives each node its net inflow. */
    public <T> List<T> flow(Numbers<T> in, List<T> conductances, List<T> inflows) {
        EliminatedNetwork<T> eliminated = eliminate(in, conductances);
        Optional<List<T>> quick = isDense() ? eliminated.flowByPotentials(inflows) : Optional.empty();
        return quick.orElseGet(() -> eliminated.flowByDrops(inflows));
    }

    <T> EliminatedNetwork<T> eliminate(Numbers<T> in, List<T> conductances) {
        return new EliminatedNetwork<>(in, network, stars, conductances);
    }
}
