package dev.qpump.segments.internal.search;

import dev.qpump.network.Current;
import dev.qpump.segments.internal.minor.BarrierLevels;
import dev.qpump.segments.internal.minor.LevelFlows;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.List;

/**
 * What may happen on a segment, or at one time.
 *
 * @param energies the times at which the lowest energy groups are taken, on both sides of any jump
 * @param barriers the times at which the barriers are taken
 * @param lowest the energy groups that may be lowest, in ascending order
 * @param minor what the barriers leave open; it is not narrowed where only one group is lowest
 */
@SuppressWarnings("ArrayRecordComponent")
record Possibilities(List<Valuation> energies, Valuation barriers, int[] lowest, NetworkMinor minor) {
    /** Returns the order of the barriers in the middle, which is one of those that may hold. */
    BarrierLevels order(TypedProtocol protocol) {
        return new BarrierLevels(minor, protocol.barriers.on(barriers.centre()));
    }

    /** Returns the flows from the first lowest group to the others, under the order in the middle. */
    List<Current> flows(TypedProtocol protocol) {
        return lowest.length == 1 ? List.of() : new LevelFlows(order(protocol), protocol.memo).flowsFromFirst(lowest);
    }

    /** Returns whether a switch or a step that has been enclosed may jump at these times. */
    boolean isBlurred() {
        for (Valuation valuation : energies) {
            if (valuation.hasMetJump()) {
                return true;
            }
        }
        return barriers.hasMetJump();
    }
}
