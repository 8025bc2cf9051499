/** The pieces of any SVG figure: safe markup, scales, axes and the room that text takes. */
@NullMarked
package dev.qpump.output.internal.svg;

import org.jspecify.annotations.NullMarked;
