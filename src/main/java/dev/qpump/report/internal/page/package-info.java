/** The HTML round the figures. */
@NullMarked
package dev.qpump.report.internal.page;

import org.jspecify.annotations.NullMarked;
