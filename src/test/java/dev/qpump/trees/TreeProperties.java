package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.explore.Generators;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.FixedBarriers;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.testing.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

class TreeProperties {
    @Provide
    Arbitrary<BarrierOrder> orders() {
        return Generators.networks(6, 10).flatMap(Generators::ordersWithTies);
    }

    private static List<Integer> boxed(int[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    @Property(seed = "1")
    void countListingAndSharesAreThoseOfTheTreesOfLeastBarrier(@ForAll("orders") BarrierOrder order) {
        Network network = order.network();
        List<List<Integer>> expected = Literal.minimalTrees(network, order.ranks());
        MinimalTrees trees = MinimalTrees.of(order);
        assertThat(trees.count()).isEqualTo(BigInteger.valueOf(expected.size()));
        assertThat(trees).map(tree -> boxed(tree.links())).containsExactlyInAnyOrderElementsOf(expected);
        BigFraction total =
                expected.stream().map(tree -> Literal.weight(network, tree)).reduce(BigFraction.ZERO, BigFraction::add);
        assertThat(trees.totalWeight()).isEqualTo(total);
        for (int link : IntStream.range(0, network.linkCount()).toArray()) {
            BigFraction using = expected.stream()
                    .filter(tree -> tree.contains(link))
                    .map(tree -> Literal.weight(network, tree))
                    .reduce(BigFraction.ZERO, BigFraction::add);
            assertThat(trees.linkShares().get(link)).isEqualTo(using.divide(total));
        }
    }

    @Property(seed = "2", tries = 400)
    void theFlowIsTheMeanTreeCurrent(@ForAll("orders") BarrierOrder order, @ForAll Random random) {
        Network network = order.network();
        Population from = Population.onNodes(
                network,
                random.ints(1 + random.nextInt(3), 0, network.nodeCount()).toArray());
        Population to = Population.onNodes(
                network,
                random.ints(1 + random.nextInt(3), 0, network.nodeCount()).toArray());
        Current flow = MinimalTrees.of(order).flow(from, to);
        assertThat(flow).isEqualTo(Literal.flow(network, order.ranks(), from.nodes(), to.nodes()));
        assertThat(flow.boundary()).isEqualTo(to.shares().subtract(from.shares()));
    }

    @Property(seed = "3", tries = 500)
    void anOrderOverFixedBarriersIsTheSameOrder(@ForAll("orders") BarrierOrder order, @ForAll Random random) {
        List<Integer> fixed = new ArrayList<>();
        List<FixedBarriers.Place> places = new ArrayList<>();
        int[] ranks = order.ranks();
        for (List<Integer> level : order.levels()) {
            boolean hasFixed = random.nextBoolean();
            level.stream()
                    .skip(hasFixed ? 1 : 0)
                    .forEach(group -> places.add(new FixedBarriers.Place(group, fixed.size(), hasFixed, ranks[group])));
            fixed.addAll(level.subList(0, hasFixed ? 1 : 0));
        }
        BarrierOrder compact = FixedBarriers.of(
                        order.network(), fixed.stream().mapToInt(group -> group).toArray())
                .with(places);
        assertThat(compact).isEqualTo(order);
        assertThat(compact.ties())
                .isEqualTo(order.levels().stream()
                        .filter(level -> level.size() > 1)
                        .toList());
        assertThat(MinimalTrees.of(compact)).containsExactlyInAnyOrderElementsOf(MinimalTrees.of(order));
        assertThat(MinimalTrees.of(compact).linkShares())
                .isEqualTo(MinimalTrees.of(order).linkShares());
        assertThat(MinimalTrees.of(compact).totalWeight())
                .isEqualTo(MinimalTrees.of(order).totalWeight());
        Population from = Population.onNodes(order.network(), 0);
        Population to = Population.onNodes(
                order.network(), random.ints(2, 0, order.network().nodeCount()).toArray());
        assertThat(MinimalTrees.of(compact).flow(from, to))
                .isEqualTo(Literal.flow(order.network(), ranks, from.nodes(), to.nodes()));
    }

    @Property(seed = "4")
    void theHierarchyWithdrawsTheHighestLinksUntilTreesAreLeft(@ForAll("orders") BarrierOrder order) {
        Network network = order.network();
        int[] ranks = order.ranks();
        Hierarchy hierarchy = Hierarchy.of(order);
        assertThat(hierarchy.root().links()).hasSize(network.linkCount());
        assertThat(hierarchy.root().nodes()).hasSize(network.nodeCount());
        for (DerivedSubgraph subgraph : hierarchy.subgraphs()) {
            assertThat(subgraph.children().isEmpty()).isEqualTo(subgraph.links().length == subgraph.nodes().length - 1);
            int top = Arrays.stream(subgraph.links())
                    .map(link -> ranks[network.barrierGroups().of(link)])
                    .max()
                    .orElse(0);
            List<Integer> highest = boxed(Arrays.stream(subgraph.links())
                    .filter(link -> ranks[network.barrierGroups().of(link)] == top)
                    .toArray());
            if (!subgraph.isTree()) {
                assertThat(subgraph.reducedLinks())
                        .map(DerivedSubgraph.ReducedLink::link)
                        .containsExactlyInAnyOrderElementsOf(highest);
                assertThat(subgraph.children())
                        .flatMap(child -> boxed(child.nodes()))
                        .containsExactlyInAnyOrderElementsOf(boxed(subgraph.nodes()));
            }
            for (DerivedSubgraph.ReducedLink link : subgraph.reducedLinks()) {
                assertThat(subgraph.children().get(link.fromChild()).nodes()).contains(network.from(link.link()));
                assertThat(subgraph.children().get(link.toChild()).nodes()).contains(network.to(link.link()));
            }
        }
        assertThat(hierarchy.subgraphs().stream()
                        .map(DerivedSubgraph::reducedTreeCount)
                        .reduce(BigInteger::multiply))
                .contains(MinimalTrees.of(order).count());
    }

    @Property(seed = "5")
    void everyConservedCurrentIsOneSumOfBasisCycles(@ForAll("orders") BarrierOrder order) {
        Network network = order.network();
        Population first = Population.onNodes(network, 0);
        Population last = Population.onNodes(network, network.nodeCount() - 1);
        Current conserved = MinimalTrees.of(order)
                .flow(first, last)
                .add(MinimalTrees.all(network).flow(last, first));
        CycleBasis basis = CycleBasis.of(network);
        assertThat(basis.size()).isEqualTo(network.cycleCount());
        Current sum = Current.zero(network);
        for (int cycle = 0; cycle < basis.size(); cycle++) {
            assertThat(basis.cycle(cycle).isConserved()).isTrue();
            sum = sum.add(
                    basis.cycle(cycle).multiply(basis.coordinates(conserved).get(cycle)));
        }
        assertThat(sum).isEqualTo(conserved);
    }
}
