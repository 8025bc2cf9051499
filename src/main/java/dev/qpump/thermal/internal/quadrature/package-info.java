/** Rules of integration, and the cutting of a period into panels on which they are safe. */
@NullMarked
package dev.qpump.thermal.internal.quadrature;

import org.jspecify.annotations.NullMarked;
