package dev.qpump.discriminant;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.MinimalTrees;
import org.jspecify.annotations.Nullable;

/** The flows from energy group 0 to each other, over one set of minimal trees, each worked out when first needed. */
final class Flows {
    private final Network network;
    private final MinimalTrees trees;
    private final @Nullable Current[] flows;

    Flows(BarrierOrder order) {
        network = order.network();
        trees = MinimalTrees.of(order);
        flows = new Current[network.energyGroups().count()];
        flows[0] = Current.zero(network);
    }

    Current to(int group) {
        Current flow = flows[group];
        if (flow == null) {
            flow = trees.flow(Population.onGroup(network, 0), Population.onGroup(network, group));
            flows[group] = flow;
        }
        return flow;
    }
}
