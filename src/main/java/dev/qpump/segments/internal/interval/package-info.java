/** Intervals that surely hold a number: a deliberate second copy, as they check the engine independently. */
@NullMarked
package dev.qpump.segments.internal.interval;

import org.jspecify.annotations.NullMarked;
