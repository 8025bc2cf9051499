/** Reads and writes the JSON of a proof. */
@NullMarked
package dev.qpump.io.internal.proof;

import org.jspecify.annotations.NullMarked;
