/** The two ways in which qpump refuses a job: bad input, and input past a stated limit. */
@NullMarked
package dev.qpump;

import org.jspecify.annotations.NullMarked;
