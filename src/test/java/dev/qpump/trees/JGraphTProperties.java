package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.explore.Generators;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.GraphConverter;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.AsWeightedGraph;

/** JGraphT as a source of networks, and as an outside reference for minimal trees. */
class JGraphTProperties {
    @Provide
    Arbitrary<BarrierOrder> orders() {
        return Generators.networks(7, 11).flatMap(Generators::ordersWithTies);
    }

    private static Graph<String, String> weighted(Network network, ToDoubleFunction<String> weight) {
        return new AsWeightedGraph<>(network.toGraph(), weight::applyAsDouble, false, false);
    }

    private static double rank(BarrierOrder order, String link) {
        Network network = order.network();
        return order.ranks()[network.barrierGroups().of(network.link(link))];
    }

    @Property(seed = "1")
    void minimalTreesAreThoseThatKruskalCanFind(@ForAll("orders") BarrierOrder order) {
        Network network = order.network();
        var reference =
                new KruskalMinimumSpanningTree<>(weighted(network, link -> rank(order, link))).getSpanningTree();
        MinimalTrees trees = MinimalTrees.of(order);
        assertThat(trees)
                .contains(SpanningTree.of(
                        network,
                        reference.getEdges().stream().mapToInt(network::link).toArray()))
                .allSatisfy(tree -> assertThat(tree.linkIds().stream()
                                .mapToDouble(link -> rank(order, link))
                                .sum())
                        .isEqualTo(reference.getWeight()));
    }

    @Property(seed = "2")
    void aLinkHasAShareIfKruskalTakesItWhenItWinsItsTies(@ForAll("orders") BarrierOrder order) {
        Network network = order.network();
        for (String favoured : network.linkIds()) {
            var graph = weighted(network, link -> rank(order, link) - (link.equals(favoured) ? 0.5 : 0));
            boolean taken = new KruskalMinimumSpanningTree<>(graph)
                    .getSpanningTree()
                    .getEdges()
                    .contains(favoured);
            assertThat(MinimalTrees.of(order)
                                    .linkShares()
                                    .get(network.link(favoured))
                                    .signum()
                            > 0)
                    .isEqualTo(taken);
        }
    }

    @Property(seed = "3")
    void aNetworkComesBackFromItsGraph(@ForAll("orders") BarrierOrder order) {
        Network network = order.network();
        Groups energies = network.energyGroups();
        Groups barriers = network.barrierGroups();
        assertThat(GraphConverter.of(network.toGraph())
                        .energyGroups(id -> energies.name(energies.of(network.node(id))))
                        .barrierGroups(id -> barriers.name(barriers.of(network.link(id))))
                        .nodeWeights(id -> network.nodeWeight(network.node(id)))
                        .linkWeights(id -> network.linkWeight(network.link(id)))
                        .toNetwork())
                .isEqualTo(network);
    }

    @Example
    void aGeneratedGraphHasItsKnownNumberOfTrees() {
        Network petersen = Network.ofGraph(NamedGraphGenerator.petersenGraph());
        assertThat(petersen.linkIds()).hasSize(15).startsWith("1", "2");
        assertThat(MinimalTrees.all(petersen).count()).isEqualTo(BigInteger.valueOf(2000));
    }
}
