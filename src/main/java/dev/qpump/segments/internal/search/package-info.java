/** Halves the period until every segment is safe: for a cover, for a box of parameters, and for the margin. */
@NullMarked
package dev.qpump.segments.internal.search;

import org.jspecify.annotations.NullMarked;
