/** Lazy listings of ties and cells. */
@NullMarked
package dev.qpump.discriminant.internal.listing;

import org.jspecify.annotations.NullMarked;
