/** Declares options, and reads those that several commands take. */
@NullMarked
package dev.qpump.cli.options;

import org.jspecify.annotations.NullMarked;
