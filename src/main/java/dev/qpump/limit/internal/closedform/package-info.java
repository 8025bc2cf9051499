/** Exact integration of the stages, and the proof that what it leaves is a fraction. */
@NullMarked
package dev.qpump.limit.internal.closedform;

import org.jspecify.annotations.NullMarked;
