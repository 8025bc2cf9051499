/** Splits a matrix into blocks, and picks a solver for each. */
@NullMarked
package dev.qpump.exact.internal.dispatch;

import org.jspecify.annotations.NullMarked;
