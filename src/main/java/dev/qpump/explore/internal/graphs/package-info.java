/** Small multigraphs: their canonical forms, symmetries, groupings and spanning trees. */
@NullMarked
package dev.qpump.explore.internal.graphs;

import org.jspecify.annotations.NullMarked;
