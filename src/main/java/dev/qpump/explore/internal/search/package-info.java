/** The tasks of a search, the questions that they answer, and the checkpoint of their results. */
@NullMarked
package dev.qpump.explore.internal.search;

import org.jspecify.annotations.NullMarked;
