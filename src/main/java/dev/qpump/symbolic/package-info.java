/** The vector potential before any limit, as rational functions of the conductances. */
@NullMarked
package dev.qpump.symbolic;

import org.jspecify.annotations.NullMarked;
