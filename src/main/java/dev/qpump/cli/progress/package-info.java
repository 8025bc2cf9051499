/** Progress bars on standard error. */
@NullMarked
package dev.qpump.cli.progress;

import org.jspecify.annotations.NullMarked;
