/** The values of the theory: a network and its groups, barrier orders, populations and currents. */
@NullMarked
package dev.qpump.network;

import org.jspecify.annotations.NullMarked;
