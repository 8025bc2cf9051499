package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.trees.SmallNetworks;
import dev.qpump.trees.SpanningTree;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class NodeTreeDistributionTest {
    /** Tied links join the first two nodes, and a path of one group goes on to make 1001 nodes. */
    private static Itinerary.Builder overBundle(int links) {
        NetworkBuilder builder = SmallNetworks.nodes(1001);
        IntStream.range(0, links).forEach(link -> builder.link("l" + link, "0", "1", "W"));
        IntStream.range(2, 1001).forEach(node -> builder.link("p" + node, "" + (node - 1), "" + node, "P"));
        return Itinerary.startingAt(builder.build(), "0").moveTo("1", "W", "P");
    }

    @Test
    void theLimitCountsTheTreesOfAllMovesExactly() {
        Itinerary atLimit =
                overBundle(999).moveTo("2", "W", "P").moveTo("0", "W", "P").build();
        assertThat(NodeTreeDistribution.of(atLimit).gains()).isEmpty();
        assertThatThrownBy(() -> NodeTreeDistribution.of(
                        overBundle(1499).moveTo("0", "W", "P").build()))
                .isInstanceOf(LimitException.class)
                .hasMessageEndingWith("limit of 2997 that can be listed for 1001 nodes");
    }

    @Test
    void treesShareAMoveByTheirWeights() {
        Network network = SmallNetworks.nodes(2)
                .link("a", "0", "1", "W")
                .link("b", "0", "1", "W", BigFraction.of(3))
                .link("c", "0", "1")
                .link("d", "0", "1")
                .build();
        NodeTreeDistribution distribution = NodeTreeDistribution.of(Itinerary.startingAt(network, "0")
                .moveTo("1", "W", "c", "d")
                .moveTo("0", "c", "W", "d")
                .build());
        assertThat(IntStream.range(0, 4).mapToObj(link -> distribution.gain(1, SpanningTree.of(network, link))))
                .containsExactly(BigFraction.of(1, 4), BigFraction.of(3, 4), BigFraction.of(-1), BigFraction.ZERO);
        assertThat(distribution.gains()).hasSize(3);
        assertThat(distribution.current()).isEqualTo(SmallNetworks.current(network, 4, 1, 3, -4));
        assertThatThrownBy(distribution.gains()::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void anItineraryWithoutACurrentHasNoDistribution() {
        Network pair = SmallNetworks.parallel(2);
        Side side = new Side(List.of(List.of(0), List.of(1)), BarrierOrder.ofGroups(pair, 0, 1));
        Event touch = new Event(Moment.at(BigFraction.ZERO), side, BarrierOrder.allTied(pair), side);
        assertThatThrownBy(() -> NodeTreeDistribution.of(new Itinerary(pair, List.of(touch))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is unquantized");
    }
}
