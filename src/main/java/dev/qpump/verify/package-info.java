/** Verifies a claim about a model by several routes, and checks saved tables, certificates and proofs. */
@NullMarked
package dev.qpump.verify;

import org.jspecify.annotations.NullMarked;
