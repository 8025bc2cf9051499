package dev.qpump.explore.internal.search;

import org.apache.commons.numbers.core.ArithmeticUtils;

/** Fractions at the head of a tuple: the numerator, and then the denominator. */
final class LongFractions {
    private LongFractions() {}

    /** Brings the fraction to lowest terms, and returns whether that changed it. */
    static boolean reduce(long[] tuple) {
        long common = ArithmeticUtils.gcd(tuple[0], tuple[1]);
        tuple[0] /= common;
        tuple[1] /= common;
        return common > 1;
    }
}
