/** Kruskal's algorithm with ties, which finds the reduced derived subgraphs. */
@NullMarked
package dev.qpump.trees.internal.kruskal;

import org.jspecify.annotations.NullMarked;
