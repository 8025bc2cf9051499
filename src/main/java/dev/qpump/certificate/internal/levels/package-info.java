/** Goes up a barrier order, contracting one level after another. */
@NullMarked
package dev.qpump.certificate.internal.levels;

import org.jspecify.annotations.NullMarked;
