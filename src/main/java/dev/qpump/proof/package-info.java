/** Proves a pumped current from the functions as they were typed, and confirms such a proof without the solver. */
@NullMarked
package dev.qpump.proof;

import org.jspecify.annotations.NullMarked;
