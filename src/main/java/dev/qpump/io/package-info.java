/** Model files and the files that they name: reading and writing. */
@NullMarked
package dev.qpump.io;

import org.jspecify.annotations.NullMarked;
