/** The language of conjectures: its parser, its arithmetic and the quantities that it can name. */
@NullMarked
package dev.qpump.explore.internal.claims;

import org.jspecify.annotations.NullMarked;
