/** Root isolation, and the signs of forms at roots, within a budget of work. */
@NullMarked
package dev.qpump.protocol.internal.roots;

import org.jspecify.annotations.NullMarked;
