package dev.qpump.explore.internal.search;

import java.io.Serializable;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a part of a search found. Tallies are added in the order of the search, so the first witness stays. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    public long groupings;
    public long walls;
    public long cases;

    /** The first witness of each value that the question asks about. */
    public final TreeMap<BigFraction, Witness> witnesses = new TreeMap<>();

    public void add(Tally later) {
        groupings += later.groupings;
        walls += later.walls;
        cases += later.cases;
        later.witnesses.forEach(witnesses::putIfAbsent);
    }
}
