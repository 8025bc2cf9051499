package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.network.Population;
import dev.qpump.protocol.internal.weights.LeftOutFactors;
import dev.qpump.trees.MinimalTrees;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

/** A large prime stands in for e: on networks this small it satisfies no polynomial that arises. */
class PrefactorProperties {
    private static final BigFraction LIKE_E = BigFraction.of(1_000_003);

    private static Network network(long seed, List<Prefactor> factors, boolean applied) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(4);
        NetworkBuilder network = Network.builder();
        for (int node = 0; node < nodes; node++) {
            network.nodes("n" + node);
        }
        for (int link = 0; link < factors.size(); link++) {
            int to = link + 1 < nodes ? link + 1 : random.nextInt(nodes);
            int from = random.nextInt(link + 1 < nodes ? to : nodes);
            Prefactor factor = applied ? factors.get(link) : Prefactor.ONE;
            BigFraction weight = LIKE_E.pow(factor.exponent().intValue()).multiply(factor.rational());
            network.link("l" + link, "n" + from, "n" + to, "g" + random.nextInt(3), weight);
        }
        return network.build();
    }

    private static Current flow(BarrierOrder order) {
        Network network = order.network();
        return MinimalTrees.of(order).flow(Population.onNodes(network, 0), Population.onNodes(network, 1));
    }

    @Property(seed = "1", tries = 400)
    void factorsAreReportedExactlyWhereTheyChangeAFlowOrAShare(@ForAll long seed) {
        Random random = new Random(~seed);
        List<Prefactor> factors = Stream.generate(() -> new Prefactor(
                        BigFraction.of(random.nextInt(5) == 0 ? 2 : 1), BigFraction.of(random.nextInt(4) / 3)))
                .limit(4 + random.nextInt(4))
                .toList();
        Network plain = network(seed, factors, false);
        int[] ranks = random.ints(plain.barrierGroups().count(), 0, 2).toArray();
        BarrierOrder order = BarrierOrder.ofRanks(plain, ranks);
        BarrierOrder weighted = BarrierOrder.ofRanks(network(seed, factors, true), ranks);
        LeftOutFactors leftOut = new LeftOutFactors(
                plain, Prefactors.of(Collections.nCopies(plain.nodeCount(), Prefactor.ONE), factors));

        boolean same = flow(order).values().equals(flow(weighted).values());
        assertThat(leftOut.inFlow(order, flow(order)).isEmpty()).isEqualTo(same);
        RationalVector shares = MinimalTrees.of(order).linkShares();
        assertThat(leftOut.inTrees(order).isEmpty())
                .isEqualTo(shares.equals(MinimalTrees.of(weighted).linkShares()));
        Statistics.collect(same);
        Statistics.coverage(checker -> checker.check(false).count(count -> count > 40));
    }
}
