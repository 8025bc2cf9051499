/** The pieces of text, JSON, CSV and LaTeX that all writers share. */
@NullMarked
package dev.qpump.output.internal.text;

import org.jspecify.annotations.NullMarked;
