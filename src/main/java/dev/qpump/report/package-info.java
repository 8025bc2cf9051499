/** Pictures of a model and its results: one HTML page, its SVG figures, and DOT. */
@NullMarked
package dev.qpump.report;

import org.jspecify.annotations.NullMarked;
