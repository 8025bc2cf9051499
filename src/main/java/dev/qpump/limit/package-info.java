/** The low-temperature current of any protocol, also of one that passes through the discriminant. */
@NullMarked
package dev.qpump.limit;

import org.jspecify.annotations.NullMarked;
