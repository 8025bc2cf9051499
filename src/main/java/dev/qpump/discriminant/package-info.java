/** The discriminant: its cells and their currents, walls, the boundary operator and the winding index. */
@NullMarked
package dev.qpump.discriminant;

import org.jspecify.annotations.NullMarked;
