/** Functions on the whole period, in pieces between keyframes, kinks and jumps. */
@NullMarked
package dev.qpump.protocol.internal.piecewise;

import org.jspecify.annotations.NullMarked;
