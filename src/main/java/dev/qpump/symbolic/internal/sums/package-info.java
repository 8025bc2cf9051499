/** The sums over spanning trees that make up a formula, by listing the trees or by elimination. */
@NullMarked
package dev.qpump.symbolic.internal.sums;

import org.jspecify.annotations.NullMarked;
