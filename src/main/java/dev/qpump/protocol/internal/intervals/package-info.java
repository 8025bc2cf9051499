/** Outward-rounded interval arithmetic: in doubles, in doubles with any exponent, and in long decimals. */
@NullMarked
package dev.qpump.protocol.internal.intervals;

import org.jspecify.annotations.NullMarked;
