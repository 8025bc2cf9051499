package dev.qpump.explore;

import dev.qpump.explore.internal.search.GroupingRange;
import dev.qpump.explore.internal.search.SearchTally;
import java.io.Serializable;

/** A piece of a search that can run anywhere: one question about some groupings of one graph. */
public final class Task implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What a task found, for {@link Workers} to hand back. */
    public static final class Result implements Serializable {
        private static final long serialVersionUID = 1L;

        final SearchTally tally;

        private Result(SearchTally tally) {
            this.tally = tally;
        }
    }

    private final GroupingRange range;

    Task(GroupingRange range) {
        this.range = range;
    }

    /** Does the work. The result is the same wherever and whenever it is done. */
    public Result run() {
        return new Result(range.run());
    }
}
