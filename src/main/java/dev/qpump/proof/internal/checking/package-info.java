/** Confirms a proof from the typed functions, without the normal form, the cover's search or the solver. */
@NullMarked
package dev.qpump.proof.internal.checking;

import org.jspecify.annotations.NullMarked;
