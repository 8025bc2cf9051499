/** A sweep as a figure for print. */
@NullMarked
package dev.qpump.output.internal.plots;

import org.jspecify.annotations.NullMarked;
