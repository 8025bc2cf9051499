/** Polynomials and their quotients as text, and the documents that hold them. */
@NullMarked
package dev.qpump.output.internal.formulas;

import org.jspecify.annotations.NullMarked;
