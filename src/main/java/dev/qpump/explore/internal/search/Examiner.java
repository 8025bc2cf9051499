package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EdgeWalk;

/**
 * Answers a question for one grouping after another, on one thread. It must get them in the order of the search, for it
 * does not report again what it has met before.
 */
public interface Examiner {
    /** Writes into the tally what the walls of a grouping show. */
    void examine(PreparedGraph graph, EdgeWalk walk, int[] grouping, SearchTally tally);
}
