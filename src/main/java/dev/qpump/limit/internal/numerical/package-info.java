/** Numerical integration of a stage, to any number of digits. */
@NullMarked
package dev.qpump.limit.internal.numerical;

import org.jspecify.annotations.NullMarked;
