package dev.qpump.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Wall;
import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.search.ConjectureQuestion;
import dev.qpump.explore.internal.search.Inquiry;
import dev.qpump.explore.internal.search.ValueQuestion;
import dev.qpump.explore.internal.search.Witness;
import dev.qpump.explore.internal.search.WitnessLine;
import dev.qpump.io.ModelFile;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.testing.Literal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

@StatisticsReport(onFailureOnly = true)
class SearchProperties {
    @Provide
    Arbitrary<Network> networks() {
        return Generators.networks(4, 7)
                .filter(network -> IntStream.range(0, network.linkCount())
                        .allMatch(link -> network.from(link) != network.to(link)))
                .flatMap(Generators::groupings);
    }

    @Provide
    Arbitrary<Model> protocols() {
        return Generators.protocols();
    }

    @Provide
    Arbitrary<Generators.NetworkCell> cells() {
        return Generators.cells();
    }

    private static Multigraph graph(Network network) {
        List<Integer> ends = new ArrayList<>();
        IntStream.range(0, network.linkCount())
                .forEach(link -> ends.addAll(List.of(network.from(link), network.to(link))));
        return new Multigraph(network.nodeCount(), ends);
    }

    @Property(seed = "1", tries = 80)
    void theFastPathFindsTheWallsOfTheEngineAndOfTheLiteralFormula(@ForAll("networks") Network drawn) {
        Multigraph graph = graph(drawn);
        int[] grouping =
                IntStream.range(0, graph.links()).map(drawn.barrierGroups()::of).toArray();
        EnergyPairs pairs = new EnergyPairs(graph.nodes(), false);
        Set<BigFraction> values = new HashSet<>();
        long walls = 0;
        for (int pair : IntStream.range(0, pairs.count()).toArray()) {
            int[] energies = IntStream.range(0, graph.nodes())
                    .map(node -> (pairs.j(pair) >> node & 1) + 2 * (pairs.k(pair) >> node & 1))
                    .toArray();
            Network network = graph.network(Multigraph.NONE_FLIPPED)
                    .withBarrierGroups(grouping, Map.of())
                    .withEnergyGroups(energies, Map.of(1, "J", 2, "K"));
            Set<Integer> lowest = Set.of(
                    network.energyGroups().named("J"), network.energyGroups().named("K"));
            for (Wall wall : Discriminant.of(network).walls()) {
                if (lowest.equals(Set.of(wall.cell().firstEnergy(), wall.cell().secondEnergy()))) {
                    walls++;
                    wall.current().toMap().values().forEach(value -> values.add(value.abs()));
                }
            }
        }
        assertThat(Inquiry.scattered(new ConjectureQuestion("1 = 1"), false)
                        .task(graph, grouping)
                        .run()
                        .walls)
                .isEqualTo(walls);
        Map<BigFraction, Witness> found = Inquiry.scattered(new ValueQuestion(null), false)
                .task(graph, grouping)
                .run()
                .witnesses;
        assertThat(found.keySet()).isEqualTo(values);
        found.forEach(
                (value, witness) -> assertThat(literal(Example.of(WitnessLine.parse(WitnessLine.format(witness)))))
                        .isEqualTo(value));
    }

    private static BigFraction literal(Example example) {
        Network network = example.network();
        int j = example.cell().firstEnergy();
        int k = example.cell().secondEnergy();
        Current forth = Literal.groupFlow(
                network, example.cell().tie().firstLower(network).ranks(), j, k);
        return forth.add(Literal.groupFlow(
                        network,
                        example.cell().tie().swapped().firstLower(network).ranks(),
                        k,
                        j))
                .on(example.link());
    }

    @Property(seed = "3", tries = 60)
    void everyFractionUpToTwoCanBeConstructed(
            @ForAll @IntRange(min = -80, max = 80) int numerator,
            @ForAll @IntRange(min = 40, max = 90) int denominator) {
        BigFraction value = BigFraction.of(numerator, denominator);
        Example example = Construction.of(value);
        assertThat(Pump.of(example.model().itinerary()).current().on(example.link()))
                .isEqualTo(value);
    }

    @Property(seed = "4", tries = 100)
    void generatedProtocolsPrintAsModelFilesThatPumpTheSame(@ForAll("protocols") Model model) {
        Model read =
                ModelFile.parse(new ModelFileFormat().report(model).toString()).model();
        assertThat(read.network()).isEqualTo(model.network());
        assertThat(read.barriers()).isEqualTo(model.barriers());
        assertThat(read.energies()).isEqualTo(model.energies());
        assertThat(ModelFile.parse(new ModelFileFormat().report(model.network()).toString())
                        .model()
                        .network())
                .isEqualTo(model.network());
        Pump pump = Pump.of(read.itinerary());
        Statistics.collect(pump.verdict() == Verdict.GOOD && !pump.current().isZero());
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 20));
    }

    @Property(seed = "5", tries = 50)
    void generatedCellsPrintAsTheirLoops(@ForAll("cells") Generators.NetworkCell located) {
        Model loop = ModelFile.parse(new ModelFileFormat().report(located).toString())
                .model();
        assertThat(Pump.of(loop.itinerary()).current())
                .isEqualTo(Discriminant.of(located.network()).current(located.cell()));
    }
}
