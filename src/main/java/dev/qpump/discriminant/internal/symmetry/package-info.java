/** The symmetries of a network, and the walk over the polytope up to them. */
@NullMarked
package dev.qpump.discriminant.internal.symmetry;

import org.jspecify.annotations.NullMarked;
