/** Text files and their syntaxes (YAML, JSON, delimited tables), read with the line of every value. */
@NullMarked
package dev.qpump.io.internal.text;

import org.jspecify.annotations.NullMarked;
