/** Finite temperature and finite period, by numerical methods with error estimates. The core never uses it. */
@NullMarked
package dev.qpump.thermal;

import org.jspecify.annotations.NullMarked;
