/** The paper's route to a current, by safe segments of the period, and the margin by which they stay safe. */
@NullMarked
package dev.qpump.segments;

import org.jspecify.annotations.NullMarked;
