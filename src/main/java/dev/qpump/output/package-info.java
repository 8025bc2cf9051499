/** Results written as text, JSON, CSV and LaTeX. */
@NullMarked
package dev.qpump.output;

import org.jspecify.annotations.NullMarked;
