/** The steps that check a saved table, and their faults in words. */
@NullMarked
package dev.qpump.verify.internal.tables;

import org.jspecify.annotations.NullMarked;
