/** Reads edge lists, and notices the other lists of numbers that look like one. */
@NullMarked
package dev.qpump.io.internal.edgelist;

import org.jspecify.annotations.NullMarked;
