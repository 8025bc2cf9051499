/** Functions of time, the model that drives a network with them, and its certain reduction to an itinerary. */
@NullMarked
package dev.qpump.protocol;

import org.jspecify.annotations.NullMarked;
