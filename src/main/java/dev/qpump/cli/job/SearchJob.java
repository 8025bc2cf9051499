package dev.qpump.cli.job;

import dev.qpump.BadInputException;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.progress.StageProgress;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.explore.Family;
import dev.qpump.explore.Search;
import dev.qpump.explore.Workers;
import dev.qpump.io.internal.text.InputText;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A command that searches a family of networks. */
public abstract class SearchJob extends Job {
    private final Option<Integer> nodes = options.optional("--nodes", "N", Integer.class, "The most nodes.");

    private final Option<Integer> links = options.optional("--links", "M", Integer.class, "The most links.");

    private final Option<Boolean> simple = options.flag("--simple", "No parallel links.");

    private final Option<Boolean> plain =
            options.flag("--no-degeneracy", "Every node and every link is a group of its own.");

    private final Option<Boolean> stdin =
            options.flag("--stdin", "Take the graphs from standard input, in graph6 or sparse6, one a line.");

    private final Option<Integer> threads =
            options.optional("--threads", "T", Integer.class, "The number of threads; by default, all cores.");

    private final Option<Path> checkpoint = options.optional(
            "--checkpoint", "FILE", Path.class, "Save progress in this file, and resume from it if it exists.");

    private @Nullable Workers cluster;

    protected SearchJob(String description) {
        super(description);
    }

    /** Does the work, and returns the exit status. */
    protected abstract int run(Search search, Output output, Console console) throws IOException;

    /** Returns the size to search up to when none is given, if there is a usual one. */
    protected Search.@Nullable Size usualSize() {
        return null;
    }

    public final void useCluster(Workers workers) {
        cluster = workers;
    }

    protected final Search.Size size() {
        Search.Size usual = stdin.isGiven() ? new Search.Size(Family.MAX_NODES, Family.MAX_LINKS) : usualSize();
        if (links.isGiven()) {
            int nodesOfATree = Math.min(links.get() + 1, Family.MAX_NODES);
            return new Search.Size(nodes.orElse(nodesOfATree), links.get());
        }
        if (usual == null) {
            throw new BadInputException("give the size with --nodes N and --links M, or graphs with --stdin");
        }
        return new Search.Size(nodes.orElse(usual.nodes()), usual.links());
    }

    @Override
    protected final int run(Output output, Console console) throws IOException {
        Family family = Family.upTo(size().nodes(), size().links());
        family = simple.isGiven() ? family.simpleGraphs() : family;
        family = plain.isGiven() ? family.withoutDegeneracy() : family;
        if (stdin.isGiven()) {
            InputText input = InputText.read(console.in(), "standard input");
            family = family.among(input.text().lines(), input.name());
        }
        int threadCount = threads.orElse(Runtime.getRuntime().availableProcessors());
        try (StageProgress progress = new StageProgress(console)) {
            Search search = Search.of(family)
                    .on(cluster != null ? cluster : Workers.threads(threadCount))
                    .reportingTo(progress);
            return run(checkpoint.isGiven() ? search.resuming(checkpoint.get()) : search, output, console);
        }
    }
}
