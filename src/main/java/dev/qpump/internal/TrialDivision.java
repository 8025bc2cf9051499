package dev.qpump.internal;

import java.math.BigInteger;
import java.util.SortedMap;
import java.util.TreeMap;

/** Splits a positive integer into its small prime factors and what is left. */
public final class TrialDivision {
    private TrialDivision() {}

    /** Returns the exponent of each factor. All are prime, but the last may only lack a small divisor. */
    public static SortedMap<BigInteger, Integer> factors(BigInteger number, int largestTrial) {
        SortedMap<BigInteger, Integer> factors = new TreeMap<>();
        BigInteger rest = number;
        for (long trial = 2; trial <= largestTrial && mayHaveDivisor(rest, trial); trial += trial == 2 ? 1 : 2) {
            while (divides(trial, rest)) {
                factors.merge(BigInteger.valueOf(trial), 1, Integer::sum);
                rest = rest.divide(BigInteger.valueOf(trial));
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            factors.merge(rest, 1, Integer::sum);
        }
        return factors;
    }

    private static boolean mayHaveDivisor(BigInteger number, long from) {
        return number.bitLength() >= Long.SIZE || from * from <= number.longValue();
    }

    private static boolean divides(long trial, BigInteger number) {
        return number.bitLength() < Long.SIZE
                ? number.longValue() % trial == 0
                : number.mod(BigInteger.valueOf(trial)).signum() == 0;
    }
}
