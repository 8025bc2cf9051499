/** The normal form of a function of time, with the laws that make two spellings meet. */
@NullMarked
package dev.qpump.protocol.internal.forms;

import org.jspecify.annotations.NullMarked;
