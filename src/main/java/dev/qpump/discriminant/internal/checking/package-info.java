/** The rows that a table claims, and the tests of them. */
@NullMarked
package dev.qpump.discriminant.internal.checking;

import org.jspecify.annotations.NullMarked;
