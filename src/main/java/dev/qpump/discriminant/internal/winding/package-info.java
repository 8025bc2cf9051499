/** The straight paths along which the winding index counts crossings. */
@NullMarked
package dev.qpump.discriminant.internal.winding;

import org.jspecify.annotations.NullMarked;
