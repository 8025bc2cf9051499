/** Doubts about an input that was read, but may not mean what its author meant. */
@NullMarked
package dev.qpump.io.internal.warnings;

import org.jspecify.annotations.NullMarked;
