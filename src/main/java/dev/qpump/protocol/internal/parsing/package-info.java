/** Functions as they were typed: the tokeniser, the parser, and the syntax tree, which nothing has simplified. */
@NullMarked
package dev.qpump.protocol.internal.parsing;

import org.jspecify.annotations.NullMarked;
