package dev.qpump;

import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.text.RowSplitter;
import dev.qpump.io.internal.text.TextBlocks;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.thermal.internal.numbers.Apfloats;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.trees.MinimalTrees;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsWeightedGraph;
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

/** Our own code beside the library that could have done its job. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class LibraryBenchmark {
    private static final int NODES = 10_000;
    private static final int LINKS = 5 * NODES;
    private static final int TERMS = 100;

    private final Network network = randomNetwork();
    private final Graph<String, String> graph = new AsWeightedGraph<>(network.toGraph(), Double::valueOf, true, false);
    private final String table = "l123456,n12345,n54321,2.123456789\n".repeat(LINKS);
    private final Numbers<?> doubleDoubles = Numbers.withDigits(25);
    private final Numbers<?> apfloats = new Apfloats(doubleDoubles.digits());

    /** A link's id is its number, and the rank of its barrier. */
    private static Network randomNetwork() {
        Random random = new Random(1);
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, NODES).forEach(node -> builder.nodes("" + node));
        for (int link = 0; link < LINKS; link++) {
            builder.link("" + link, "" + link % NODES, "" + (link < NODES ? link / 2 : random.nextInt(NODES)));
        }
        return builder.build();
    }

    @Benchmark
    public Object minimalTree() {
        return MinimalTrees.of(
                        BarrierOrder.ofGroups(network, IntStream.range(0, LINKS).toArray()))
                .iterator()
                .next();
    }

    @Benchmark
    public Object minimalTreeByJGraphT() {
        return new KruskalMinimumSpanningTree<>(graph).getSpanningTree();
    }

    @Benchmark
    public void rows(Blackhole sink) {
        RowSplitter rows = new RowSplitter(TextBlocks.of(new InputText("table", table)), 0, 1, ',');
        for (String[] row = rows.next(); row != null; row = rows.next()) {
            sink.consume(row);
        }
    }

    @Benchmark
    public void rowsByCommonsCsv(Blackhole sink) throws IOException {
        try (CSVParser rows = CSVParser.parse(table, CSVFormat.DEFAULT)) {
            rows.forEach(sink::consume);
        }
    }

    @Benchmark
    public Object polynomial() {
        return horner(doubleDoubles);
    }

    @Benchmark
    public Object polynomialByApfloat() {
        return horner(apfloats);
    }

    private static <T> T horner(Numbers<T> numbers) {
        T x = numbers.number(BigFraction.of(5, 7));
        T sum = x;
        for (int term = 0; term < TERMS; term++) {
            sum = numbers.add(numbers.multiply(sum, x), x);
        }
        return sum;
    }
}
