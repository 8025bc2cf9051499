/** What commands share: formats, reading a model, setting up a search, and exit statuses. */
@NullMarked
package dev.qpump.cli.job;

import org.jspecify.annotations.NullMarked;
