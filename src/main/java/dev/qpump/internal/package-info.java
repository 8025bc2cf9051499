/** Small tools that the other packages share. Not part of the API: anything here may change. */
@NullMarked
package dev.qpump.internal;

import org.jspecify.annotations.NullMarked;
