/** The slopes at which the gaps of a stage open, and the ratios between them that can be proved. */
@NullMarked
package dev.qpump.limit.internal.slopes;

import org.jspecify.annotations.NullMarked;
