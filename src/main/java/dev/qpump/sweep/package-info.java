/** The exact current as a function of one parameter or two: plateaus and regions, each proved as a whole. */
@NullMarked
package dev.qpump.sweep;

import org.jspecify.annotations.NullMarked;
