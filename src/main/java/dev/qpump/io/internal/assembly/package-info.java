/** Collects the nodes and links that any format gives into a model. */
@NullMarked
package dev.qpump.io.internal.assembly;

import org.jspecify.annotations.NullMarked;
