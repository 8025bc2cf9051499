/** The routes to a pumped current and to the summary of the cells. */
@NullMarked
package dev.qpump.verify.internal.routes;

import org.jspecify.annotations.NullMarked;
