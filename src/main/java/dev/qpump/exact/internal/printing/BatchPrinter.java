package dev.qpump.exact.internal.printing;

import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.gcd.CommonFactors;
import dev.qpump.exact.internal.gcd.Scaling;
import dev.qpump.exact.internal.printing.FractionTexts.Digits;
import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Brings long entries to lowest terms and to decimal, in batches on all cores. Those that repeat up to sign, in a
 * vector or from the last one, are converted once.
 */
public final class BatchPrinter {
    /** Each batch pays for one long gcd, which costs as much as about a hundred of its entries. */
    private static final int LEAST_BATCH = 256;

    private static final int BATCHES_PER_CORE = 10;

    private BigInteger lastDenominator = BigInteger.ONE;
    private Map<Magnitude, Digits> lastDigits = Map.of();

    /** Takes a vector in which no number has more than so many bits. */
    public FractionTexts print(RationalVector vector, int bits) {
        Map<Magnitude, Digits> known = vector.denominator().equals(lastDenominator) ? lastDigits : Map.of();
        Map<Magnitude, Digits> distinct = new HashMap<>();
        List<Digits> fresh = new ArrayList<>();
        Digits[] entries = new Digits[vector.entryCount()];
        for (int entry = 0; entry < entries.length; entry++) {
            Magnitude magnitude = new Magnitude(vector.numeratorAt(entry).abs());
            Digits digits = distinct.getOrDefault(magnitude, known.get(magnitude));
            if (digits == null) {
                digits = new Digits(magnitude.value);
                fresh.add(digits);
            }
            distinct.put(magnitude, digits);
            entries[entry] = digits;
        }
        if (!fresh.isEmpty()) {
            convert(fresh, vector.denominator(), bits);
        }
        lastDenominator = vector.denominator();
        lastDigits = distinct;
        return new FractionTexts(vector, entries);
    }

    private static void convert(List<Digits> fresh, BigInteger denominator, int bits) {
        DecimalWriter decimals = new DecimalWriter(fresh.size(), bits);
        Map<BigInteger, byte[]> denominators = new ConcurrentHashMap<>(Map.of(denominator, FractionTexts.NO_DIGITS));
        int mostBatches = BATCHES_PER_CORE * Runtime.getRuntime().availableProcessors();
        int size = Math.max(LEAST_BATCH, fresh.size() / mostBatches + 1);
        Cores.forEach((fresh.size() + size - 1) / size, 4L * size * bits, number -> {
            List<Digits> batch = fresh.subList(number * size, Math.min(fresh.size(), (number + 1) * size));
            List<BigInteger> commons = CommonFactors.of(
                    batch.stream().map(digits -> digits.unreduced).toList(), denominator);
            for (int k = 0; k < batch.size(); k++) {
                Digits digits = batch.get(k);
                BigInteger common = commons.get(k);
                digits.numerator = decimals.digits(Scaling.over(digits.unreduced, common));
                digits.denominator =
                        denominators.computeIfAbsent(common, factor -> decimals.digits(denominator.divide(factor)));
            }
        });
    }

    /** A key that hashes only the ends of a long number; its order keeps a crowded bucket fast. */
    private record Magnitude(BigInteger value) implements Comparable<Magnitude> {
        @Override
        public int hashCode() {
            return 31 * value.intValue()
                    + value.shiftRight(Math.max(0, value.bitLength() - Integer.SIZE))
                            .intValue();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Magnitude that && value.equals(that.value);
        }

        @Override
        public int compareTo(Magnitude other) {
            return value.compareTo(other.value);
        }
    }
}
