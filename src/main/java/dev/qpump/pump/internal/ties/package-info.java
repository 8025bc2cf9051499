/** Judges whether a tie or a jump of barriers changes the current. */
@NullMarked
package dev.qpump.pump.internal.ties;

import org.jspecify.annotations.NullMarked;
