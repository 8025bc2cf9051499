package dev.qpump.limit.internal.closedform;

import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The value of a definite integral: a fraction plus fractions times the logarithms of fractions.
 *
 * @param rational the first part
 * @param logarithms the coefficient of the logarithm of each positive argument
 */
record DefiniteIntegral(BigFraction rational, Map<BigFraction, BigFraction> logarithms) {}
