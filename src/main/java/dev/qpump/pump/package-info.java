/** From the events of one period, given as sets and orders, to the verdict and the pumped current. */
@NullMarked
package dev.qpump.pump;

import org.jspecify.annotations.NullMarked;
