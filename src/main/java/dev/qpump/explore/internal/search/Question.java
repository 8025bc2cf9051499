package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.graphs.TreeTable;
import java.io.Serializable;
import java.util.function.Consumer;

/** What a search asks of each edge. Its text tells it from every other question. */
public interface Question extends Serializable {
    /** Returns a visitor for the edges of one graph, which writes what it finds into the tally. */
    Consumer<TreeTable.Edge> visitor(Multigraph graph, EnergyPairs pairs, Tally tally);

    /** Returns whether the first witness ends the search. */
    boolean endsAtFirst();
}
