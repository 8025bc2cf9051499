/** Long integers as residues and as digits, and the ways back. */
@NullMarked
package dev.qpump.exact.internal.residues;

import org.jspecify.annotations.NullMarked;
