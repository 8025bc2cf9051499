/** Fractions, and exact sparse linear algebra. Knows no networks. */
@NullMarked
package dev.qpump.exact;

import org.jspecify.annotations.NullMarked;
