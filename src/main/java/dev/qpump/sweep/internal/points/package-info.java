/** What a sweep works out at single values of its parameters. */
@NullMarked
package dev.qpump.sweep.internal.points;

import org.jspecify.annotations.NullMarked;
