/** Reads Graphviz's DOT. */
@NullMarked
package dev.qpump.io.internal.dot;

import org.jspecify.annotations.NullMarked;
