/** The part of a network on which the order of the barriers is still open, and the flows on it. */
@NullMarked
package dev.qpump.segments.internal.minor;

import org.jspecify.annotations.NullMarked;
