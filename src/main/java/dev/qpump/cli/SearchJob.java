package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.explore.Family;
import dev.qpump.explore.Search;
import dev.qpump.explore.Workers;
import dev.qpump.io.internal.text.InputText;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that searches a family of networks. */
abstract class SearchJob extends Job {
    @Option(names = "--nodes", paramLabel = "N", description = "The most nodes.")
    private @Nullable Integer nodes;

    @Option(names = "--links", paramLabel = "M", description = "The most links.")
    private @Nullable Integer links;

    @Option(names = "--simple", description = "No parallel links.")
    private boolean simple;

    @Option(names = "--no-degeneracy", description = "Every node and every link is a group of its own.")
    private boolean plain;

    @Option(names = "--stdin", description = "Take the graphs from standard input, in graph6 or sparse6, one a line.")
    private boolean stdin;

    @Option(names = "--threads", paramLabel = "T", description = "The number of threads; by default, all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save progress in this file, and resume from it if it exists.")
    private @Nullable Path checkpoint;

    private @Nullable Workers cluster;

    /** Does the work, and returns the exit status. */
    abstract int run(Search search, Output output, Console console) throws IOException;

    /** Returns the size to search up to when none is given, if there is a usual one. */
    Search.@Nullable Size usualSize() {
        return null;
    }

    final void useCluster(Workers workers) {
        cluster = workers;
    }

    final Search.Size size() {
        Search.Size usual = stdin ? new Search.Size(Family.MAX_NODES, Family.MAX_LINKS) : usualSize();
        if (usual == null && links == null) {
            throw new BadInputException("give the size with --nodes N and --links M, or graphs with --stdin");
        }
        int linkCount = links != null ? links : usual == null ? 0 : usual.links();
        return new Search.Size(
                nodes != null
                        ? nodes
                        : links != null ? Math.min(linkCount + 1, Family.MAX_NODES) : usual == null ? 0 : usual.nodes(),
                linkCount);
    }

    @Override
    final int run(Output output, Console console) throws IOException {
        Family family = Family.upTo(size().nodes(), size().links());
        family = simple ? family.simpleGraphs() : family;
        family = plain ? family.withoutDegeneracy() : family;
        if (stdin) {
            InputText input = InputText.read(console.in(), "standard input");
            family = family.among(input.text().lines(), input.name());
        }
        try (StageProgress progress = new StageProgress(console)) {
            Search search = Search.of(family)
                    .on(cluster != null ? cluster : Workers.threads(threads))
                    .reportingTo(progress);
            return run(checkpoint == null ? search : search.resuming(checkpoint), output, console);
        }
    }
}
