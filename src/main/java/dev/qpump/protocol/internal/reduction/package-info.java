/** The reduction of a protocol to the events of its period. */
@NullMarked
package dev.qpump.protocol.internal.reduction;

import org.jspecify.annotations.NullMarked;
