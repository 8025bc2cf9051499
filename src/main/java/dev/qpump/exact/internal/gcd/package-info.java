/** Greatest common divisors of long integers, singly and in batches. */
@NullMarked
package dev.qpump.exact.internal.gcd;

import org.jspecify.annotations.NullMarked;
