package dev.qpump.segments.internal.search;

import dev.qpump.segments.Segment.Below;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.ParameterBox;
import java.util.List;

/** The search for a cover of one protocol. */
public final class CoverSearch {
    /** The budget, in enclosures of doubles: some seconds' worth, beside what the size of the model adds. */
    private static final long WORK = 40_000_000;

    private final DepthFirstHalving halving;
    private final NeededInequalities inequalities;
    private final boolean found;

    /** Searches. */
    public CoverSearch(TypedProtocol protocol) {
        NetworkMinor open = protocol.leftByConstants();
        long work = WORK + protocol.workForSize();
        halving = new DepthFirstHalving(
                protocol, new SafetyJudge(protocol, false), List.of(OpenStretch.wholePeriod(protocol, open)));
        found = halving.run(
                open,
                ParameterBox.NONE,
                new DepthFirstHalving.Limits(work, EnclosurePrecision.MAX_BITS, EnclosurePrecision.MAX_BITS));
        inequalities = new NeededInequalities(protocol.barriers, open);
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

    /** Returns the inequalities between barrier groups that a segment rests on. */
    public List<Below> inequalities(SafeSegment segment) {
        return segment.inequalities(inequalities);
    }
}
