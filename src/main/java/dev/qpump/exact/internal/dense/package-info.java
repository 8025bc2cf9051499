/** Fraction-free elimination for small matrices. */
@NullMarked
package dev.qpump.exact.internal.dense;

import org.jspecify.annotations.NullMarked;
