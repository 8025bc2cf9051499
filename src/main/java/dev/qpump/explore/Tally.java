package dev.qpump.explore;

import java.io.Serializable;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a part of a search found. Tallies are added in the order of the search, so the first witness stays. */
final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    long groupings;
    long walls;
    long cases;

    /** The first witness of each value that the question asks about. */
    final TreeMap<BigFraction, Witness> witnesses = new TreeMap<>();

    void add(Tally later) {
        groupings += later.groupings;
        walls += later.walls;
        cases += later.cases;
        later.witnesses.forEach(witnesses::putIfAbsent);
    }
}
