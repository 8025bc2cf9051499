package dev.qpump.protocol.internal.reduction;

import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.pump.Event;

/** An event with the instant at which it happens. A jump is up to three events at one instant (proofs/jumps.md). */
public record Occurrence(Event event, Instant instant, Role role) {
    /** Which sides of an event describe the protocol. */
    public enum Role {
        /** Both do. */
        PASSAGE,
        /** The approach to a jump: only the side before does. */
        ARRIVAL,
        /** The transfer of a jump, under the barrier order of its right limit. */
        JUMP,
        /** The way on from a jump: only the side after does. */
        DEPARTURE
    }
}
