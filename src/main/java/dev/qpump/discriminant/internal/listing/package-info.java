/** Lazy listings of pairs, ties and cells, and the totals of walls. */
@NullMarked
package dev.qpump.discriminant.internal.listing;

import org.jspecify.annotations.NullMarked;
