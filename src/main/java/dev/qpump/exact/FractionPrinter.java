package dev.qpump.exact;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes the entries of vectors in lowest terms. One printer serves one output, on one thread. Long entries are reduced
 * in batches on all cores, and those that repeat up to sign, in a vector or from the last long one, are converted once.
 */
public final class FractionPrinter {
    /** Entries with both parts this short are written one by one. */
    private static final int SHORT_BITS = 256;

    private static final int BATCH = 256;

    private BigInteger lastDenominator = BigInteger.ONE;
    private Map<BigInteger, Digits> lastDigits = Map.of();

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
            String numerator = quotient(vector.numeratorAt(entry), common);
            texts.add(
                    common.equals(vector.denominator())
                            ? numerator
                            : numerator + "/" + quotient(vector.denominator(), common));
        }
        return texts;
    }

    private static String quotient(BigInteger value, BigInteger factor) {
        return value.bitLength() < Long.SIZE && factor.bitLength() < Long.SIZE
                ? Long.toString(value.longValue() / factor.longValue())
                : value.divide(factor).toString();
    }

    private List<String> printLong(RationalVector vector, int bits) {
        Map<BigInteger, Digits> known = vector.denominator().equals(lastDenominator) ? lastDigits : Map.of();
        Map<BigInteger, Digits> distinct = new HashMap<>();
        List<BigInteger> fresh = new ArrayList<>();
        Digits[] entries = new Digits[vector.entryCount()];
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry] = distinct.computeIfAbsent(vector.numeratorAt(entry).abs(), magnitude -> {
                Digits digits = known.get(magnitude);
                if (digits == null) {
                    fresh.add(magnitude);
                    return new Digits();
                }
                return digits;
            });
        }
        if (!fresh.isEmpty()) {
            convert(fresh, vector.denominator(), bits, distinct);
        }
        lastDenominator = vector.denominator();
        lastDigits = distinct;
        return new Texts(vector, entries);
    }

    /** Fills in the digits of each of the numerators. */
    private static void convert(
            List<BigInteger> numerators, BigInteger denominator, int bits, Map<BigInteger, Digits> results) {
        Decimals decimals = new Decimals(numerators.size(), bits);
        Map<BigInteger, String> suffixes = new ConcurrentHashMap<>(Map.of(denominator, ""));
        Cores.forEach((numerators.size() + BATCH - 1) / BATCH, 4L * BATCH * bits, number -> {
            List<BigInteger> batch =
                    numerators.subList(number * BATCH, Math.min(numerators.size(), (number + 1) * BATCH));
            List<BigInteger> commons = CommonFactors.of(batch, denominator);
            for (int k = 0; k < batch.size(); k++) {
                BigInteger common = commons.get(k);
                Digits digits = Objects.requireNonNull(results.get(batch.get(k)));
                digits.numerator = decimals.format(
                        common.equals(BigInteger.ONE)
                                ? batch.get(k)
                                : batch.get(k).divide(common));
                digits.suffix =
                        suffixes.computeIfAbsent(common, factor -> "/" + decimals.format(denominator.divide(factor)));
            }
        });
    }

    /** A positive fraction's text; fractions with one denominator share the suffix. */
    private static final class Digits {
        String numerator = "";
        String suffix = "";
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
