package dev.qpump.exact;

import dev.qpump.exact.internal.gcd.CommonFactors;
import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.printing.DecimalWriter;
import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the entries of vectors in lowest terms. One printer serves one output, on one thread. Long entries are reduced
 * in batches on all cores, and those that repeat up to sign, in a vector or from the last long one, are converted once.
 */
public final class FractionPrinter {
    /** Entries with both parts this short are written one by one. */
    private static final int SHORT_BITS = 256;

    private static final int BATCH = 256;

    private BigInteger lastDenominator = BigInteger.ONE;
    private Map<Magnitude, Digits> lastDigits = Map.of();

    /** Returns the text of each non-zero entry, in the vector's order of entries. */
    public List<String> print(RationalVector vector) {
        int bits = vector.denominator().bitLength();
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            bits = Math.max(bits, vector.numeratorAt(entry).abs().bitLength());
        }
        if (bits > SHORT_BITS) {
            return printLong(vector, bits);
        }
        List<String> texts = new ArrayList<>(vector.entryCount());
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            BigInteger common = Euclid.gcd(vector.numeratorAt(entry), vector.denominator());
            String numerator = text(quotient(vector.numeratorAt(entry), common));
            texts.add(
                    common.equals(vector.denominator())
                            ? numerator
                            : numerator + "/" + text(quotient(vector.denominator(), common)));
        }
        return texts;
    }

    private static BigInteger quotient(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.divide(factor);
    }

    private static String text(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }

    private List<String> printLong(RationalVector vector, int bits) {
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
        return new Texts(vector, entries);
    }

    private static void convert(List<Digits> fresh, BigInteger denominator, int bits) {
        DecimalWriter decimals = new DecimalWriter(fresh.size(), bits);
        Map<BigInteger, String> suffixes = new ConcurrentHashMap<>(Map.of(denominator, ""));
        Cores.forEach((fresh.size() + BATCH - 1) / BATCH, 4L * BATCH * bits, number -> {
            List<Digits> batch = fresh.subList(number * BATCH, Math.min(fresh.size(), (number + 1) * BATCH));
            List<BigInteger> commons = CommonFactors.of(
                    batch.stream().map(digits -> digits.unreduced).toList(), denominator);
            for (int k = 0; k < batch.size(); k++) {
                Digits digits = batch.get(k);
                digits.numerator = decimals.format(quotient(digits.unreduced, commons.get(k)));
                digits.suffix = suffixes.computeIfAbsent(
                        commons.get(k), common -> "/" + decimals.format(denominator.divide(common)));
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

    /** A positive fraction's text; fractions with one denominator share the suffix. */
    private static final class Digits {
        final BigInteger unreduced;
        String numerator = "";
        String suffix = "";

        Digits(BigInteger unreduced) {
            this.unreduced = unreduced;
        }
    }

    /** Joins each text when it is read, so that no denominator is held more than once. */
    private static final class Texts extends AbstractList<String> implements RandomAccess {
        private final RationalVector vector;
        private final Digits[] entries;

        Texts(RationalVector vector, Digits[] entries) {
            this.vector = vector;
            this.entries = entries;
        }

        @Override
        public String get(int entry) {
            String sign = vector.numeratorAt(entry).signum() < 0 ? "-" : "";
            return String.join("", sign, entries[entry].numerator, entries[entry].suffix);
        }

        @Override
        public int size() {
            return entries.length;
        }
    }
}
