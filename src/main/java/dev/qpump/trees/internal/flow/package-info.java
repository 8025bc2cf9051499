/** Kirchhoff flows over the minimal trees, without listing them. */
@NullMarked
package dev.qpump.trees.internal.flow;

import org.jspecify.annotations.NullMarked;
