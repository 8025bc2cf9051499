/** Results as text, JSON and tables. Not part of the API. */
@NullMarked
package dev.qpump.cli.view;

import org.jspecify.annotations.NullMarked;
