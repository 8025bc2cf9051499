/** Finds whether a result depends on factors that the weights of a network leave out. */
@NullMarked
package dev.qpump.protocol.internal.weights;

import org.jspecify.annotations.NullMarked;
