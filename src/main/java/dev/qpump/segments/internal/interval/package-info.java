/** Intervals that surely hold a number. They are apart from the engine's on purpose, as they check the engine. */
@NullMarked
package dev.qpump.segments.internal.interval;

import org.jspecify.annotations.NullMarked;
