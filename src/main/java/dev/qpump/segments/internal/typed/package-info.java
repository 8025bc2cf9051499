/** Encloses functions as they were typed, over spans of time, with no normal form and no solver. */
@NullMarked
package dev.qpump.segments.internal.typed;

import org.jspecify.annotations.NullMarked;
