package dev.qpump.discriminant.internal.polytope;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The flows from energy group 0 to each other, over one set of minimal trees, each worked out when first needed. */
public final class VertexFlows {
    private final IntFunction<RationalVector> demands;
    private final Function<RationalVector, Current> routing;
    private final @Nullable Current[] flows;

    /** Takes the side of a tie where its first group is the lower, and the inflows that move to each energy group. */
    public VertexFlows(Network network, BarrierTie tie, IntFunction<RationalVector> demands) {
        this.demands = demands;
        routing = MinimalTrees.flowUnder(network, tie.order());
        flows = new Current[network.energyGroups().count()];
    }

    public Current to(int group) {
        Current flow = flows[group];
        if (flow == null) {
            flow = routing.apply(demands.apply(group));
            flows[group] = flow;
        }
        return flow;
    }
}
