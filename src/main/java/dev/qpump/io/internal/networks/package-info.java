/** Recognises and reads the files in which other tools keep a network. */
@NullMarked
package dev.qpump.io.internal.networks;

import org.jspecify.annotations.NullMarked;
