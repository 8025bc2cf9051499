package dev.qpump.pump.internal.stages;

/**
 * The difference between two groups that are equal at a meeting and part on one side of it.
 *
 * @param isBarrier whether they are barrier groups, and not energy groups
 * @param lower the group that is lower on that side
 * @param upper the other
 */
public record GroupGap(boolean isBarrier, int lower, int upper) {}
