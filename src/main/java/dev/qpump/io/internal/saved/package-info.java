/** The parts of saved results: tables, certificates and proofs. */
@NullMarked
package dev.qpump.io.internal.saved;

import org.jspecify.annotations.NullMarked;
