/**
 * The part of a network on which the order of the barriers is still open, and the flows on it. Its orders and
 * forests are apart from the engine's on purpose, as a cover checks the engine; only the solver is shared.
 */
@NullMarked
package dev.qpump.segments.internal.minor;

import org.jspecify.annotations.NullMarked;
