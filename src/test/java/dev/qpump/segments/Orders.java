package dev.qpump.segments;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.MinimalTrees;
import java.util.ArrayList;
import java.util.List;

/** Every strict order of the barrier groups, for brute force. */
final class Orders {
    private Orders() {}

    static List<List<Integer>> of(int groups) {
        if (groups == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> orders = new ArrayList<>();
        for (List<Integer> shorter : of(groups - 1)) {
            for (int place = 0; place < groups; place++) {
                List<Integer> order = new ArrayList<>(shorter);
                order.add(place, groups - 1);
                orders.add(order);
            }
        }
        return orders;
    }

    static Current flow(Network network, List<Integer> ascending, int from, int to) {
        int[] groups = ascending.stream().mapToInt(Integer::intValue).toArray();
        return MinimalTrees.of(BarrierOrder.ofGroups(network, groups))
                .flow(Population.onGroup(network, from), Population.onGroup(network, to));
    }
}
