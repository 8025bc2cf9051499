/** The rows of a table of cells, walls or orbits in each format. */
@NullMarked
package dev.qpump.output.internal.tables;

import org.jspecify.annotations.NullMarked;
