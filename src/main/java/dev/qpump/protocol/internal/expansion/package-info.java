/** Expansions of a function on one side of an instant, and the numbers that their coefficients are. */
@NullMarked
package dev.qpump.protocol.internal.expansion;

import org.jspecify.annotations.NullMarked;
