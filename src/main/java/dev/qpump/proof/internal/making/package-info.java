/** Makes certificates and proofs from what the engine and the cover have found. */
@NullMarked
package dev.qpump.proof.internal.making;

import org.jspecify.annotations.NullMarked;
