/** The periodic solution of the master equation, in a precision that does not depend on the rates. */
@NullMarked
package dev.qpump.thermal.internal.periodic;

import org.jspecify.annotations.NullMarked;
