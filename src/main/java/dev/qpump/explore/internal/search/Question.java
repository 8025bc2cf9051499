package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EnergyPairs;
import java.io.Serializable;

/** What a search asks of each grouping. Its text tells it from every other question, and is part of a checkpoint. */
public sealed interface Question extends Serializable permits ConjectureQuestion, ValueQuestion {
    /** Returns an examiner for graphs of that many nodes. */
    Examiner examiner(int nodes, EnergyPairs pairs);

    /** Returns whether the first witness ends the search. */
    boolean endsAtFirst();
}
