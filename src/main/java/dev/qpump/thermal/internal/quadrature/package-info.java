/** Rules of integration, and their refinement by halving. */
@NullMarked
package dev.qpump.thermal.internal.quadrature;

import org.jspecify.annotations.NullMarked;
