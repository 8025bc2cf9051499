/** Searches over all small networks: surveys, conjectures, inverse design, and generators for jqwik. */
@NullMarked
package dev.qpump.explore;

import org.jspecify.annotations.NullMarked;
