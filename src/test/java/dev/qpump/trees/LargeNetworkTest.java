package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.network.Population;
import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class LargeNetworkTest {
    private static Network complete(int size) {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < size; node++) {
            builder.nodes("n" + node);
            for (int other = 0; other < node; other++) {
                builder.link(other + "-" + node, "n" + other, "n" + node, "W");
            }
        }
        return builder.build();
    }

    @Test
    void k25HasCayleysNumberOfTreesAndListsThemLazily() {
        MinimalTrees trees = MinimalTrees.all(complete(25));
        assertThat(trees.count()).isEqualTo(BigInteger.valueOf(25).pow(23));
        assertThat(trees.linkShares().get(7)).isEqualTo(BigFraction.of(2, 25));
        assertThat(StreamSupport.stream(trees.spliterator(), false).limit(1000).distinct())
                .hasSize(1000);
    }

    @Test
    void aLargeGroupSplitsAFlowAsSymmetryDemands() {
        Network network = complete(60);
        Current flow = MinimalTrees.all(network).flow(Population.onNodes(network, 0), Population.onNodes(network, 59));
        assertThat(flow.on("0-59")).isEqualTo(BigFraction.of(1, 30));
        assertThat(flow.on("0-17")).isEqualTo(BigFraction.of(1, 60)).isEqualTo(flow.on("17-59"));
        assertThat(flow.values().entryCount()).isEqualTo(1 + 2 * 58);
    }

    @Test
    void aChainOfAMillionNodesDoesNotOverflowTheStack() {
        int size = 1_000_000;
        NetworkBuilder builder = Network.builder().nodes("0").link("loop", "0", "0");
        for (int node = 1; node < size; node++) {
            builder.nodes(Integer.toString(node))
                    .link(Integer.toString(node), Integer.toString(node - 1), Integer.toString(node));
        }
        Network chain = builder.build();
        BarrierOrder order =
                BarrierOrder.ofGroups(chain, IntStream.range(0, size).toArray());
        MinimalTrees trees = MinimalTrees.of(order);
        Current flow = trees.flow(Population.onNodes(chain, 0), Population.onNodes(chain, size - 1));
        assertThat(flow.values().entryCount()).isEqualTo(size - 1);
        assertThat(flow.values().sum()).isEqualTo(BigFraction.of(size - 1));
        assertThat(trees.iterator().next().path(0, size - 1).equals(flow)).isTrue();
        assertThat(Hierarchy.of(order).subgraphs().size()).isEqualTo(2 * size - 1 + 1);
    }
}
