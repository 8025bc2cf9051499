/** The command line: one thin class a command. Its commands are a promise, its classes are not. */
@NullMarked
package dev.qpump.cli;

import org.jspecify.annotations.NullMarked;
