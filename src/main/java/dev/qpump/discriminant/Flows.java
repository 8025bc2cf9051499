package dev.qpump.discriminant;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The flows from energy group 0 to each other, over one set of minimal trees, each worked out when first needed. */
final class Flows {
    private final IntFunction<RationalVector> demands;
    private final Function<RationalVector, Current> routing;
    private final @Nullable Current[] flows;

    /** Takes a strict order of the barrier groups, and the inflows that move the population to each energy group. */
    Flows(Network network, int[] order, IntFunction<RationalVector> demands) {
        this.demands = demands;
        routing = order.length == network.linkCount()
                ? Corner.tree(network, order)::current
                : MinimalTrees.of(BarrierOrder.ofGroups(network, order))::flow;
        flows = new Current[network.energyGroups().count()];
    }

    Current to(int group) {
        Current flow = flows[group];
        if (flow == null) {
            flow = routing.apply(demands.apply(group));
            flows[group] = flow;
        }
        return flow;
    }
}
