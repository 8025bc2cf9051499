/** Lowest terms for quotients of polynomials, and the bridge to the algebra of Rings. */
@NullMarked
package dev.qpump.symbolic.internal.algebra;

import org.jspecify.annotations.NullMarked;
