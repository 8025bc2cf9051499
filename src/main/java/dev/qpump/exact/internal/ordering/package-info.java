/** The order of elimination that keeps a sparse matrix sparse. */
@NullMarked
package dev.qpump.exact.internal.ordering;

import org.jspecify.annotations.NullMarked;
