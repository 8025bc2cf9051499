/** Finds values that look like one value rounded in two ways, and whether a result depends on them. */
@NullMarked
package dev.qpump.protocol.internal.rounding;

import org.jspecify.annotations.NullMarked;
