/** Long integers in decimal. */
@NullMarked
package dev.qpump.exact.internal.printing;

import org.jspecify.annotations.NullMarked;
