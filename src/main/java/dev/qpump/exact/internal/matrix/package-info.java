/** The matrix of a Kirchhoff problem, and the questions that every solver answers about it. */
@NullMarked
package dev.qpump.exact.internal.matrix;

import org.jspecify.annotations.NullMarked;
