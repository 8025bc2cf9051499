/** The cutting of a period into panels on which no feature of the protocol can hide from a rule. */
@NullMarked
package dev.qpump.thermal.internal.panels;

import org.jspecify.annotations.NullMarked;
