/** Cuts a range or a rectangle of parameters until its pieces are proved, or are as small as was asked. */
@NullMarked
package dev.qpump.sweep.internal.halving;

import org.jspecify.annotations.NullMarked;
