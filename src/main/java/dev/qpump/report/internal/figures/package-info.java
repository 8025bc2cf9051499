/** The figures of a report, one class each. */
@NullMarked
package dev.qpump.report.internal.figures;

import org.jspecify.annotations.NullMarked;
