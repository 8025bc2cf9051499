/** The standard streams, and outputs that appear whole or not at all. */
@NullMarked
package dev.qpump.cli.streams;

import org.jspecify.annotations.NullMarked;
