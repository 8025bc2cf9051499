/** Finds the potentials of a flow and, apart from that, tests them: for a certificate or a proof. */
@NullMarked
package dev.qpump.certificate.internal.potentials;

import org.jspecify.annotations.NullMarked;
