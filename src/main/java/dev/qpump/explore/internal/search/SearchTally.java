package dev.qpump.explore.internal.search;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a part of a search found. Tallies are added in the order of the search, so the first witness stays. */
public final class SearchTally implements Serializable {
    private static final long serialVersionUID = 1L;

    public long groupings;
    public long walls;
    public long cases;

    /** The first witness of each value that the question asks about. */
    public final LinkedHashMap<BigFraction, Witness> witnesses = new LinkedHashMap<>();

    /** Returns the witness that was met first. */
    public Optional<Witness> first() {
        return witnesses.values().stream().findFirst();
    }

    /** Returns whether a search for that question need go no further. */
    public boolean answers(Question question) {
        return question.endsAtFirst() && !witnesses.isEmpty();
    }

    public void add(SearchTally later) {
        groupings += later.groupings;
        walls += later.walls;
        cases += later.cases;
        later.witnesses.forEach(witnesses::putIfAbsent);
    }
}
