/** Lists spanning trees in constant memory. */
@NullMarked
package dev.qpump.trees.internal.listing;

import org.jspecify.annotations.NullMarked;
