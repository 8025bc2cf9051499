package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.LimitException;
import dev.qpump.network.Network;

/** The steps that each search among the symmetries may take. A step touches one node, link or group. */
public final class SearchBudget {
    /** Some seconds' work. */
    private static final long FULL = 1_000_000_000;

    /** Enough for a thousand groups that can be permuted freely, and less than a tenth of a second. */
    private static final long SMALL = 20_000_000;

    /** Refining takes a few steps for each node and link, times the logarithm of their number. */
    private static final long FOR_EACH_MEMBER = 100;

    private final long allowed;
    private long spent;

    private SearchBudget(long allowed) {
        this.allowed = allowed;
    }

    /** Returns the budget for work that cannot do without the symmetries. */
    public static SearchBudget full() {
        return new SearchBudget(FULL);
    }

    /** Returns the budget for work that the symmetries only make faster. */
    public static SearchBudget small(Network network) {
        return new SearchBudget(SMALL + FOR_EACH_MEMBER * (network.nodeCount() + network.linkCount()));
    }

    /** Returns whether the last search was stopped. */
    public boolean ranOut() {
        return spent > allowed;
    }

    void restart() {
        spent = 0;
    }

    void spend(int steps) {
        spent += steps;
        if (ranOut()) {
            throw new LimitException(
                    "one search among the network's symmetries is past the limit of " + allowed + " steps");
        }
    }
}
