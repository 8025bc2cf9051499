/** Confirms a claimed current from Kirchhoff's two laws, in fractions alone and without the solver. */
@NullMarked
package dev.qpump.certificate;

import org.jspecify.annotations.NullMarked;
