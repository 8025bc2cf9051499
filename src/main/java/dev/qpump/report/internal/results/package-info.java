/** What the figures and tables of a report share: the model's results, and their wording. */
@NullMarked
package dev.qpump.report.internal.results;

import org.jspecify.annotations.NullMarked;
