package dev.qpump.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.graphs.TreeTable;
import dev.qpump.explore.internal.search.ConjectureQuestion;
import dev.qpump.explore.internal.search.GroupingRange;
import dev.qpump.explore.internal.search.Inquiry;
import dev.qpump.explore.internal.search.Question;
import dev.qpump.explore.internal.search.SearchTally;
import dev.qpump.explore.internal.search.ValueQuestion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Canonical forms and blocks against JGraphT, and the search with its shortcuts against the search without them. */
@StatisticsReport(onFailureOnly = true)
class SymmetryProperties {
    @Provide
    Arbitrary<Multigraph> graphs() {
        return Arbitraries.randomValue(random -> draw(random.nextInt(2, 6), random.nextInt(4, 8), random));
    }

    @Provide
    Arbitrary<Question> questions() {
        return Arbitraries.of(
                new ValueQuestion(null),
                new ValueQuestion(BigFraction.of(3, 4)),
                new ConjectureQuestion("abs(current) <= 2"),
                new ConjectureQuestion("denominator divides size_j * size_k * trees_a * trees_b"),
                new ConjectureQuestion("size_a < 4 or size_b < 2"),
                new ConjectureQuestion("current != 0 or size_j < 3"),
                new ConjectureQuestion("trees_a != 3 or denominator != 6"));
    }

    /** A random tree with more links added, and its nodes and links shuffled. */
    private static Multigraph draw(int nodes, int links, Random random) {
        List<Integer> names = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(names, random);
        List<List<Integer>> ends = new ArrayList<>();
        for (int link = 0; link < links; link++) {
            int to = link + 1 < nodes ? link + 1 : random.nextInt(1, nodes);
            ends.add(List.of(names.get(to), names.get(random.nextInt(to))));
        }
        Collections.shuffle(ends, random);
        return new Multigraph(nodes, ends.stream().flatMap(List::stream).toList());
    }

    /** VF2 takes no parallel edges, so each link becomes a negative vertex between its ends. */
    private static Graph<Integer, DefaultEdge> subdivided(Multigraph graph) {
        Graph<Integer, DefaultEdge> simple = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(-graph.links(), graph.nodes()).forEach(simple::addVertex);
        for (int link = 0; link < graph.links(); link++) {
            simple.addEdge(-1 - link, graph.from(link));
            simple.addEdge(-1 - link, graph.to(link));
        }
        return simple;
    }

    private static boolean areIsomorphic(Multigraph a, Multigraph b) {
        return new VF2GraphIsomorphismInspector<>(
                        subdivided(a), subdivided(b), Comparator.comparing(vertex -> vertex < 0), null)
                .isomorphismExists();
    }

    @Property(seed = "1", tries = 400)
    void canonicalFormsAreEqualExactlyForIsomorphicGraphs(@ForAll("graphs") Multigraph graph, @ForAll Random random) {
        Multigraph other = draw(graph.nodes(), graph.links(), random);
        boolean alike = areIsomorphic(graph, other);
        assertThat(graph.canonical().equals(other.canonical())).isEqualTo(alike);
        assertThat(areIsomorphic(graph, graph.canonical())).isTrue();
        Statistics.collect(alike, graph.nodes() > 3);
        Statistics.coverage(coverage -> {
            coverage.check(true, true).count(count -> count >= 10);
            coverage.check(false, true).count(count -> count >= 10);
        });
    }

    @Property(seed = "2", tries = 100)
    void theBlocksAreThoseOfJGraphT(@ForAll("graphs") Multigraph graph) {
        int[] expected = new BiconnectivityInspector<>(subdivided(graph))
                .getBlocks().stream()
                        .filter(block -> block.vertexSet().size() > 2)
                        .mapToInt(block -> block.vertexSet().stream()
                                .mapToInt(vertex -> vertex < 0 ? 1 << (-1 - vertex) : 0)
                                .sum())
                        .toArray();
        assertThat(new TreeTable(graph).blocks()).containsExactlyInAnyOrder(expected);
    }

    @Property(seed = "3", tries = 60)
    void shortcutsAndTheOrderOfRunningChangeNothing(
            @ForAll("graphs") Multigraph drawn, @ForAll("questions") Question question, @ForAll Random random) {
        Multigraph graph = drawn.canonical();
        List<SearchTally> plain = new ArrayList<>();
        GroupingRange.forEachPrefix(
                graph,
                false,
                prefix -> plain.add(
                        Inquiry.scattered(question, false).task(graph, prefix).run()));
        List<GroupingRange> tasks = new ArrayList<>();
        Inquiry.exhaustive(question, false).cover(graph, tasks::add);
        List<GroupingRange> shuffled = new ArrayList<>(tasks);
        Collections.shuffle(shuffled, random);
        Map<GroupingRange, SearchTally> results = new HashMap<>();
        shuffled.forEach(task -> results.put(task, task.run()));
        assertThat(sum(tasks.stream().map(results::get).toList(), question)).isEqualTo(sum(plain, question));
        assertThat(sum(tasks.stream().map(GroupingRange::run).toList(), question))
                .isEqualTo(sum(plain, question));
    }

    private static List<Object> sum(List<SearchTally> tallies, Question question) {
        SearchTally sum = new SearchTally();
        for (SearchTally tally : tallies) {
            if (!sum.answers(question)) {
                sum.add(tally);
            }
        }
        return List.of(sum.groupings, sum.walls, sum.cases, sum.witnesses);
    }
}
