/** Floating-point numbers of several precisions whose exponent is unbounded, and matrices of them. */
@NullMarked
package dev.qpump.thermal.internal.numbers;

import org.jspecify.annotations.NullMarked;
