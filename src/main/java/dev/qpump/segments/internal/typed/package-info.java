/**
 * Encloses functions as they were typed, over spans of time, with no normal form and no solver. It repeats some of the
 * engine's algebra on purpose, as it checks the engine.
 */
@NullMarked
package dev.qpump.segments.internal.typed;

import org.jspecify.annotations.NullMarked;
