/** The solver for large matrices: a factorisation modulo a prime, and p-adic lifting. */
@NullMarked
package dev.qpump.exact.internal.sparse;

import org.jspecify.annotations.NullMarked;
