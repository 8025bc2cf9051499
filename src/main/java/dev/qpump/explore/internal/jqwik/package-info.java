/** The recipes behind the generators for jqwik. */
@NullMarked
package dev.qpump.explore.internal.jqwik;

import org.jspecify.annotations.NullMarked;
