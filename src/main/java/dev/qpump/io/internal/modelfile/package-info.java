/** Gives the keys of a model file their meaning. */
@NullMarked
package dev.qpump.io.internal.modelfile;

import org.jspecify.annotations.NullMarked;
