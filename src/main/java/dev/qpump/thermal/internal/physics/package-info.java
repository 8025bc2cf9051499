/** Boltzmann factors, Kirchhoff flows and the master equation in floating point. */
@NullMarked
package dev.qpump.thermal.internal.physics;

import org.jspecify.annotations.NullMarked;
