package dev.qpump.pump.internal.stages;

import java.util.List;

/**
 * Where a link's barrier stands during one {@link Stage}.
 *
 * @param level its level; a higher level is infinitely higher
 * @param gapsBelow the opening gaps that lie between it and the lowest of its rivals
 */
record BarrierStanding(int level, List<GroupGap> gapsBelow) {}
