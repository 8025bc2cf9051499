/** A sweep as text, JSON, CSV and LaTeX. */
@NullMarked
package dev.qpump.output.internal.sweeps;

import org.jspecify.annotations.NullMarked;
