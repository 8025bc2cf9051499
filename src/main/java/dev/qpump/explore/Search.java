package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.search.Checkpoint;
import dev.qpump.explore.internal.search.ConjectureQuestion;
import dev.qpump.explore.internal.search.GroupingRange;
import dev.qpump.explore.internal.search.Inquiry;
import dev.qpump.explore.internal.search.Question;
import dev.qpump.explore.internal.search.RandomNetworks;
import dev.qpump.explore.internal.search.SearchTally;
import dev.qpump.explore.internal.search.TaskQueue;
import dev.qpump.explore.internal.search.ValueQuestion;
import dev.qpump.explore.internal.search.Witness;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Searches a family from its smallest networks up: fewest links first, then fewest nodes. Results are the same on any
 * workers, and the engine confirms every example. Not thread-safe.
 */
public final class Search {
    /** The limit on the tasks of one size; each is a thousand groupings or so of one graph. */
    public static final long MAX_TASKS = 100_000_000;

    /**
     * A size of network.
     *
     * @param nodes the number of nodes
     * @param links the number of links
     */
    public record Size(int nodes, int links) {}

    /**
     * What a survey found.
     *
     * @param graphs the number of graphs of each size
     * @param values each non-zero absolute value of a cell current on a link, with a smallest example
     */
    public record Survey(Map<Size, Integer> graphs, SortedMap<BigFraction, Example> values) {
        /** Keeps copies that cannot be changed. */
        public Survey {
            graphs = Collections.unmodifiableMap(new LinkedHashMap<>(graphs));
            values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
        }
    }

    /**
     * What came of a conjecture. The counts end at the counterexample, if there is one.
     *
     * @param graphs the number of graphs of each size that was begun; none for a random search
     * @param groupings the groupings of links that were tried, each with every pair of energy groups
     * @param walls their walls
     * @param cases the pairs of a wall and a link
     * @param counterexample a smallest one, or a shrunk one from a random search
     */
    public record Outcome(
            Map<Size, Integer> graphs, long groupings, long walls, long cases, Optional<Example> counterexample) {
        /** Keeps a copy that cannot be changed. */
        public Outcome {
            graphs = Collections.unmodifiableMap(new LinkedHashMap<>(graphs));
        }
    }

    /** How an example of a value stands among all networks that carry it. */
    public enum Standing {
        /** No network with fewer links, or with as many and fewer nodes, carries it. */
        SMALLEST,
        /** It is the smallest in the family, which leaves out some smaller networks. */
        SMALLEST_IN_FAMILY,
        /** The family has none, and this one may not be the smallest. */
        CONSTRUCTED
    }

    /**
     * A network that carries a value.
     *
     * @param example the network, the cell and the link
     * @param standing whether it is the smallest
     */
    public record Found(Example example, Standing standing) {}

    /** Hears how far a search has come. */
    @FunctionalInterface
    public interface Listener {
        /** Tells that so many of the tasks of a stage, such as one size, are done. */
        void reached(String stage, long done, long total);
    }

    private final Family family;
    private Workers workers = Workers.threads(Runtime.getRuntime().availableProcessors());
    private Listener listener = (stage, done, total) -> {};
    private @Nullable Path checkpoint;

    private Search(Family family) {
        this.family = family;
    }

    /** Starts a search on all cores. */
    public static Search of(Family family) {
        return new Search(family);
    }

    /** Uses other workers. */
    public Search on(Workers others) {
        workers = others;
        return this;
    }

    /** Reports progress. */
    public Search reportingTo(Listener progress) {
        listener = progress;
        return this;
    }

    /** Saves progress in a file, and starts from what that file holds. */
    public Search resuming(Path file) {
        checkpoint = file;
        return this;
    }

    /** Finds every absolute value that a cell current takes on a link. */
    public Survey survey() {
        Map<Size, Integer> graphs = new LinkedHashMap<>();
        Collection<Witness> witnesses =
                exhaust(new ValueQuestion(null), graphs).witnesses.values();
        SortedMap<BigFraction, Example> values = List.copyOf(witnesses).parallelStream()
                .map(Example::of)
                .collect(Collectors.toMap(Example::value, example -> example, (first, later) -> first, TreeMap::new));
        return new Survey(graphs, values);
    }

    /** Finds a smallest network with a cell that carries a non-zero value on a link, if the family has one. */
    public Optional<Example> find(BigFraction value) {
        Witness witness = exhaust(new ValueQuestion(value.abs()), new LinkedHashMap<>())
                .witnesses
                .get(value.abs());
        return Optional.ofNullable(witness)
                .map(found -> value.signum() < 0 ? found.withLinkFlipped() : found)
                .map(Example::of);
    }

    /**
     * Finds a smallest network with a cell that carries a value on a link, or builds one if the family has none.
     *
     * @throws BadInputException if its absolute value is above 2, which no cell carries
     */
    public Found findOrConstruct(BigFraction value) {
        if (value.signum() == 0) {
            return new Found(Construction.of(value), Standing.SMALLEST);
        }
        Construction.requireCarried(value);
        return find(value)
                .map(example -> new Found(
                        example,
                        family.hasAllUpTo(example.network().linkCount())
                                ? Standing.SMALLEST
                                : Standing.SMALLEST_IN_FAMILY))
                .orElseGet(() -> new Found(Construction.of(value), Standing.CONSTRUCTED));
    }

    /** Tests a claim on every wall and link of the family, until it fails. */
    public Outcome test(Conjecture conjecture) {
        Map<Size, Integer> graphs = new LinkedHashMap<>();
        SearchTally tally = exhaust(new ConjectureQuestion(conjecture.toString()), graphs);
        return outcome(conjecture, graphs, tally, tally.first());
    }

    /** Tests a claim on random members of the family, and shrinks a counterexample. */
    public Outcome testRandomly(Conjecture conjecture, long count, long seed) {
        if (count < 1 || family.isGiven()) {
            throw new BadInputException(
                    "a random search needs a positive number of networks, and makes its own graphs");
        }
        Question question = new ConjectureQuestion(conjecture.toString());
        RandomNetworks networks = new RandomNetworks(
                family.bounds(), Inquiry.scattered(question, family.bounds().isPlain()));
        StagedQueue stage = new StagedQueue(question, count + " random networks of seed " + seed);
        stage.begin("random networks", count);
        SplittableRandom random = new SplittableRandom(seed);
        for (long k = 0; k < count && !stage.queue.isOver(); k++) {
            stage.queue.offer(networks.task(random));
        }
        stage.queue.flush();
        SearchTally tally = stage.queue.tally();
        return outcome(conjecture, Map.of(), tally, tally.first().map(networks::shrink));
    }

    private static Outcome outcome(
            Conjecture conjecture, Map<Size, Integer> graphs, SearchTally tally, Optional<Witness> witness) {
        Optional<Example> counterexample = witness.map(Example::of);
        if (counterexample.filter(conjecture::holdsFor).isPresent()) {
            throw new IllegalStateException("the engine does not confirm the counterexample " + witness);
        }
        return new Outcome(graphs, tally.groupings, tally.walls, tally.cases, counterexample);
    }

    /** Asks a question of one size after another, and fills in the number of graphs of each size that is begun. */
    private SearchTally exhaust(Question question, Map<Size, Integer> counts) {
        StagedQueue stage = new StagedQueue(question, "all");
        Inquiry inquiry = Inquiry.exhaustive(question, family.bounds().isPlain());
        List<Multigraph> graphs = List.of();
        for (int links = 1; links <= family.bounds().maxLinks() && !stage.queue.isOver(); links++) {
            graphs = family.graphs(links, graphs);
            for (List<Multigraph> alike : byNodeCount(graphs)) {
                if (!stage.queue.isOver()) {
                    int nodes = alike.get(0).nodes();
                    counts.put(new Size(nodes, links), alike.size());
                    stage.begin(nodes + " nodes, " + links + " links", taskCount(alike));
                    alike.forEach(graph -> inquiry.cover(graph, stage.queue::offer));
                    stage.queue.flush();
                }
            }
        }
        return stage.queue.tally();
    }

    private static Collection<List<Multigraph>> byNodeCount(List<Multigraph> graphs) {
        return graphs.stream()
                .collect(Collectors.groupingBy(Multigraph::nodes, TreeMap::new, Collectors.toList()))
                .values();
    }

    private long taskCount(List<Multigraph> graphs) {
        AtomicLong count = new AtomicLong();
        graphs.forEach(graph ->
                GroupingRange.forEachPrefix(graph, family.bounds().isPlain(), prefix -> {
                    if (count.incrementAndGet() > MAX_TASKS) {
                        throw new LimitException("the groupings of " + graph.links() + " links are past the limit of "
                                + MAX_TASKS + " tasks; search without degeneracy, or at random");
                    }
                }));
        return count.get();
    }

    /** A queue, with the stage of it that progress is reported for. */
    private final class StagedQueue {
        private final TaskQueue queue;
        private String name = "";
        private long start;
        private long total;

        StagedQueue(Question question, String extent) {
            String search = (question + "; " + family + "; " + extent).replaceAll("\\s", " ");
            queue = new TaskQueue(
                    question, this::run, checkpoint == null ? null : new Checkpoint(checkpoint, search), this::report);
        }

        void begin(String stageName, long tasks) {
            name = stageName;
            start = queue.offered();
            total = tasks;
        }

        private void run(List<GroupingRange> batch, Predicate<SearchTally> receiver) {
            workers.run(batch.stream().map(Task::new).toList(), result -> receiver.test(result.tally));
        }

        private void report() {
            listener.reached(name, queue.done() - start, total);
        }
    }
}
