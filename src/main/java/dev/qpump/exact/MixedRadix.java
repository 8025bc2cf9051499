package dev.qpump.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns digits into integers by joining neighbours pairwise, so that the long products are few and balanced. */
final class MixedRadix {
    /** Level k holds the products of 2^k neighbouring radices. */
    private final List<BigInteger[]> levels = new ArrayList<>();

    /** Takes the radix of each digit, lowest first. */
    MixedRadix(List<PrimeField> fields) {
        BigInteger[] level = new BigInteger[fields.size()];
        Arrays.setAll(level, k -> fields.get(k).bigPrime);
        while (level.length > 1) {
            levels.add(level);
            BigInteger[] below = level;
            level = new BigInteger[(below.length + 1) / 2];
            Arrays.setAll(
                    level, k -> 2 * k + 2 < below.length ? below[2 * k].multiply(below[2 * k + 1]) : BigInteger.ONE);
        }
    }

    /** Returns the integer whose digit k, of either sign, is {@code digits.get(k)[index]}. */
    BigInteger value(List<long[]> digits, int index) {
        int count = digits.size();
        BigInteger[] parts = new BigInteger[count];
        for (int k = 0; k < count; k++) {
            parts[k] = BigInteger.valueOf(digits.get(k)[index]);
        }
        for (BigInteger[] radices : levels) {
            for (int k = 0; k < count; k += 2) {
                parts[k / 2] = k + 1 < count ? parts[k + 1].multiply(radices[k]).add(parts[k]) : parts[k];
            }
            count = (count + 1) / 2;
        }
        return count == 0 ? BigInteger.ZERO : parts[0];
    }
}
