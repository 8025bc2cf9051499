/** The stages in which the population moves next to a meeting, with the flows in each (proofs/limit.md). */
@NullMarked
package dev.qpump.pump.internal.stages;

import org.jspecify.annotations.NullMarked;
