/** Model files, the files that they name, and saved results: reading and writing. */
@NullMarked
package dev.qpump.io;

import org.jspecify.annotations.NullMarked;
