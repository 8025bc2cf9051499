/** The commands, each of which parses its options, calls the library and prints. */
@NullMarked
package dev.qpump.cli.commands;

import org.jspecify.annotations.NullMarked;
