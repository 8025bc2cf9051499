/** The base polytope, whose vertices are the sets of minimal trees and whose edges carry the walls. */
@NullMarked
package dev.qpump.discriminant.internal.polytope;

import org.jspecify.annotations.NullMarked;
