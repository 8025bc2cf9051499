/** Boltzmann factors, Kirchhoff flows and slow driving in floating point. */
@NullMarked
package dev.qpump.thermal.internal.physics;

import org.jspecify.annotations.NullMarked;
