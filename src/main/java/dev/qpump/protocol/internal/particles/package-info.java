/** The states of several particles on one network, and the sums that are their energies and barriers. */
@NullMarked
package dev.qpump.protocol.internal.particles;

import org.jspecify.annotations.NullMarked;
