/** Minimal spanning trees: their hierarchy, count and listing, and the Kirchhoff flow that is their mean. */
@NullMarked
package dev.qpump.trees;

import org.jspecify.annotations.NullMarked;
