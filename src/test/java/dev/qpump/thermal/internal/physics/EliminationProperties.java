package dev.qpump.thermal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.thermal.internal.numbers.DoubleDoubles;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.ScaledDoubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** The quick ways to a flow against the elimination in long numbers, which ThermalProperties holds to the trees. */
@StatisticsReport(onFailureOnly = true)
class EliminationProperties {
    private static final int NODES = 14;

    @Property(seed = "1", tries = 60)
    void plainRowsAndPotentialsLoseNothingAtAnySpread(@ForAll Random random) {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, NODES).forEach(node -> builder.nodes("n" + node));
        for (int link = 1; link < 3 * NODES; link++) {
            builder.link("l" + link, "n" + random.nextInt(Math.min(link, NODES)), "n" + link % NODES);
        }
        Network network = builder.build();
        int spread = 1 << random.nextInt(13);
        int[] exponents = random.ints(network.linkCount(), -spread, spread).toArray();
        StarMesh mesh = new StarMesh(network);
        List<BigDecimal> expected =
                flow(Numbers.withDigits(40), mesh, exponents, false).orElseThrow();
        for (Numbers<?> in : List.of(new ScaledDoubles(), new DoubleDoubles())) {
            for (boolean byPotentials : List.of(false, true)) {
                Optional<List<BigDecimal>> found = flow(in, mesh, exponents, byPotentials);
                for (int link = 0; found.isPresent() && link < expected.size(); link++) {
                    assertThat(found.get()
                                    .get(link)
                                    .subtract(expected.get(link))
                                    .abs())
                            .isLessThan(BigDecimal.valueOf(5, in.digits()));
                }
                Statistics.collect(byPotentials, found.isPresent());
            }
        }
        Statistics.coverage(coverage -> {
            coverage.check(true, true).count(count -> count >= 40);
            coverage.check(true, false).count(count -> count >= 5);
        });
    }

    private static <T> Optional<List<BigDecimal>> flow(
            Numbers<T> in, StarMesh mesh, int[] exponents, boolean byPotentials) {
        EliminatedNetwork<T> eliminated = mesh.eliminate(
                in,
                Arrays.stream(exponents)
                        .mapToObj(k -> in.number(BigFraction.of(3, 2).pow(k)))
                        .toList());
        List<T> inflows = IntStream.range(0, NODES)
                .mapToObj(node -> in.of(node == 0 ? -1 : node == 9 ? 1 : 0))
                .toList();
        return (byPotentials ? eliminated.flowByPotentials(inflows) : Optional.of(eliminated.flowByDrops(inflows)))
                .map(flows -> flows.stream().map(in::decimal).toList());
    }
}
