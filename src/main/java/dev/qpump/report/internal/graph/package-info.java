/** Where the nodes, links and labels of a network go on a figure. */
@NullMarked
package dev.qpump.report.internal.graph;

import org.jspecify.annotations.NullMarked;
