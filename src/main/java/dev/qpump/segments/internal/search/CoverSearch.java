package dev.qpump.segments.internal.search;

import dev.qpump.segments.internal.interval.Precision;
import dev.qpump.segments.internal.minor.Minor;
import dev.qpump.segments.internal.typed.Box;
import java.util.List;

/** The search for a cover of one protocol. */
public final class CoverSearch {
    /** The budget, in enclosures of doubles: some seconds' worth, and more for each link of a large network. */
    private static final long WORK = 40_000_000;

    private static final long WORK_PER_LINK = 2000;

    private final Halving halving;
    private final Inequalities inequalities;
    private final boolean found;

    /** Searches. */
    public CoverSearch(TypedProtocol protocol) {
        Minor open = protocol.leftByConstants();
        long work = WORK + WORK_PER_LINK * protocol.network.linkCount();
        halving = new Halving(protocol, new Judge(protocol, false), List.of(Stretch.wholePeriod(protocol, open)));
        found = halving.run(open, Box.NONE, new Halving.Limits(work, Precision.MAX_BITS, Precision.MAX_BITS));
        inequalities = new Inequalities(protocol.barriers, open);
    }

    /** Returns whether there is a cover. */
    public boolean isFound() {
        return found;
    }

    /** Returns whether it was the budget that ended the search. */
    public boolean isOutOfWork() {
        return halving.isOutOfWork();
    }

    /** Says where the search failed, if it did. */
    public String failure() {
        return halving.failure();
    }

    /** Returns the segments in order of time. */
    public List<SafeSegment> segments() {
        return halving.safe();
    }

    /** Returns the pairs of a lower and an upper barrier group that a segment rests on. */
    public List<List<Integer>> inequalities(SafeSegment segment) {
        return segment.inequalities(inequalities);
    }
}
