package dev.qpump.explore;

import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Selection;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.trees.MinimalTrees;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.numbers.fraction.BigFraction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The combinatorial loops: one transfer on a landscape, and the listings of trees, cells and walls. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class NetworkBenchmark {
    private static final int NODES = 100_000;

    private final BarrierOrder landscape = landscape().orderAt(BigFraction.of(1, 7));

    private static Model landscape() {
        Random random = new Random(1);
        ModelBuilder model = Model.builder().node("0", "0");
        for (int link = 1; link < 5 * NODES; link++) {
            if (link < NODES) {
                model.node("" + link, "0");
            }
            String barrier = "0." + random.nextLong(1L << 50) + (link % 500 == 0 ? " + sin(2*pi*t)/9" : "");
            model.link("" + link, "" + random.nextInt(Math.min(link, NODES)), "" + (link % NODES), barrier);
        }
        return model.build();
    }

    private static Multigraph complete(int nodes) {
        Multigraph graph = new Multigraph(1, List.of());
        for (int to = 1; to < nodes; to++) {
            for (int from = 0; from < to; from++) {
                graph = graph.with(from, to);
            }
        }
        return graph;
    }

    @Benchmark
    public Object transferOnALandscape() {
        Network network = landscape.network();
        return MinimalTrees.of(landscape).flow(Population.onNodes(network, 0), Population.onNodes(network, NODES - 1));
    }

    @Benchmark
    public void treesOfK8(Blackhole sink) {
        MinimalTrees.all(complete(8).network(-1)).forEach(sink::consume);
    }

    @Benchmark
    public void cellsOfK4(Blackhole sink) {
        Discriminant.of(complete(4).network(-1)).cells(Selection.ALL).forEach(sink::consume);
    }

    @Benchmark
    public void wallsOfK6(Blackhole sink) {
        Discriminant.of(complete(6).network(-1)).walls().forEach(sink::consume);
    }
}
