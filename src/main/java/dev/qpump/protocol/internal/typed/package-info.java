/** Access to functions as they were typed, for routes that must not rely on the normal form. */
@NullMarked
package dev.qpump.protocol.internal.typed;

import org.jspecify.annotations.NullMarked;
