package dev.qpump.exact;

import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.gcd.Scaling;
import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse vector of fractions, kept as integers over one shared denominator so that long entries need no
 * gcd each. The non-zero entries are numbered from 0 in ascending order of index.
 */
public final class RationalVector {
    /** The vector without non-zero entries. */
    public static final RationalVector ZERO = new RationalVector(new int[0], new BigInteger[0], BigInteger.ONE);

    private final int[] indices;
    private final BigInteger[] numerators;
    private final BigInteger denominator;

    private RationalVector(int[] indices, BigInteger[] numerators, BigInteger denominator) {
        this.indices = indices;
        this.numerators = numerators;
        this.denominator = denominator;
    }

    /** Returns the vector whose entry i is {@code numerators[i] / denominator}, for a positive denominator. */
    public static RationalVector of(BigInteger[] numerators, BigInteger denominator) {
        int[] indices = new int[numerators.length];
        Arrays.setAll(indices, i -> i);
        return reduced(indices, numerators.clone(), numerators.length, denominator);
    }

    /** The same for longs, without the cost of long arithmetic. */
    public static RationalVector of(long[] numerators, long denominator) {
        int count = 0;
        long common = denominator;
        for (long numerator : numerators) {
            count += numerator == 0 ? 0 : 1;
            common = common == 1 ? 1 : Euclid.gcd(numerator, common);
        }
        int[] indices = new int[count];
        BigInteger[] reduced = new BigInteger[count];
        for (int i = 0, entry = 0; entry < count; i++) {
            if (numerators[i] != 0) {
                indices[entry] = i;
                reduced[entry++] = BigInteger.valueOf(numerators[i] / common);
            }
        }
        return new RationalVector(indices, reduced, BigInteger.valueOf(denominator / common));
    }

    /** Starts a sum of single entries. */
    public static Builder builder() {
        return new Builder();
    }

    /** Drops zeros and cancels the factor common to all entries; takes over both arrays. */
    private static RationalVector reduced(int[] indices, BigInteger[] numerators, int length, BigInteger denominator) {
        int count = 0;
        BigInteger common = denominator;
        for (int k = 0; k < length; k++) {
            if (numerators[k].signum() != 0) {
                if (!common.equals(BigInteger.ONE)) {
                    common = Euclid.gcd(numerators[k], common);
                }
                indices[count] = indices[k];
                numerators[count++] = numerators[k];
            }
        }
        if (!common.equals(BigInteger.ONE)) {
            BigInteger factor = common;
            Cores.forEach(count, denominator.bitLength() / 4, k -> numerators[k] = numerators[k].divide(factor));
        }
        return new RationalVector(
                Arrays.copyOf(indices, count), Arrays.copyOf(numerators, count), Scaling.over(denominator, common));
    }

    /** Returns the number of non-zero entries. */
    public int entryCount() {
        return indices.length;
    }

    /** Returns the index of a non-zero entry. */
    public int indexAt(int entry) {
        return indices[entry];
    }

    /** Returns the numerator of a non-zero entry over {@link #denominator()}. */
    public BigInteger numeratorAt(int entry) {
        return numerators[entry];
    }

    /** Returns the least positive common denominator. */
    public BigInteger denominator() {
        return denominator;
    }

    /** Returns the numerator at any index over {@link #denominator()}. */
    public BigInteger numerator(int index) {
        int entry = Arrays.binarySearch(indices, index);
        return entry < 0 ? BigInteger.ZERO : numerators[entry];
    }

    /** Returns the value at any index. */
    public BigFraction get(int index) {
        return BigFraction.of(numerator(index), denominator);
    }

    /** Returns whether every entry is zero. */
    public boolean isZero() {
        return indices.length == 0;
    }

    /** Returns the sum of the entries. */
    public BigFraction sum() {
        return BigFraction.of(Arrays.stream(numerators).reduce(BigInteger.ZERO, BigInteger::add), denominator);
    }

    /** Returns {@code -this}. */
    public RationalVector negate() {
        BigInteger[] negated = new BigInteger[numerators.length];
        Arrays.setAll(negated, k -> numerators[k].negate());
        return new RationalVector(indices, negated, denominator);
    }

    /** Returns {@code this * factor}. */
    public RationalVector multiply(BigFraction factor) {
        BigInteger scale = Fractions.numerator(factor);
        BigInteger[] scaled = new BigInteger[numerators.length];
        Arrays.setAll(scaled, k -> Scaling.times(numerators[k], scale));
        return reduced(indices.clone(), scaled, scaled.length, denominator.multiply(Fractions.denominator(factor)));
    }

    /** Returns {@code this - other}. */
    public RationalVector subtract(RationalVector other) {
        return other.isZero() ? this : equals(other) ? ZERO : combine(other, true);
    }

    /** Returns {@code this + other}. */
    public RationalVector add(RationalVector other) {
        return other.isZero() ? this : isZero() ? other : combine(other, false);
    }

    private RationalVector combine(RationalVector other, boolean subtract) {
        boolean alike = denominator.equals(other.denominator);
        BigInteger common = Fractions.lcm(denominator, other.denominator);
        BigInteger mine = alike ? BigInteger.ONE : common.divide(denominator);
        BigInteger theirs = alike ? BigInteger.ONE : common.divide(other.denominator);
        int[] merged = new int[indices.length + other.indices.length];
        BigInteger[] sums = new BigInteger[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < indices.length || j < other.indices.length; count++) {
            int left = i < indices.length ? indices[i] : Integer.MAX_VALUE;
            int right = j < other.indices.length ? other.indices[j] : Integer.MAX_VALUE;
            merged[count] = Math.min(left, right);
            BigInteger a = left <= right ? Scaling.times(numerators[i++], mine) : BigInteger.ZERO;
            BigInteger b = right <= left ? Scaling.times(other.numerators[j++], theirs) : BigInteger.ZERO;
            sums[count] = subtract ? a.subtract(b) : a.add(b);
        }
        return reduced(merged, sums, count, common);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalVector that
                && Arrays.equals(indices, that.indices)
                && denominator.equals(that.denominator)
                && Arrays.equals(numerators, that.numerators);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(indices) + Arrays.hashCode(numerators)) + denominator.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int index : indices) {
            text.add(index + ": " + Fractions.format(get(index)));
        }
        return text.toString();
    }

    /** Adds up entries given in any order. */
    public static final class Builder {
        private record Entry(int index, BigInteger numerator, BigInteger denominator) {}

        private final List<Entry> entries = new ArrayList<>();

        private Builder() {}

        /** Adds the value to the entry at the index. */
        public Builder add(int index, BigFraction value) {
            return add(index, Fractions.numerator(value), Fractions.denominator(value));
        }

        /** Adds a fraction with a positive denominator, which need not be in lowest terms. */
        public Builder add(int index, BigInteger numerator, BigInteger denominator) {
            if (numerator.signum() != 0) {
                entries.add(new Entry(index, numerator, denominator));
            }
            return this;
        }

        /** Returns the sum. */
        public RationalVector build() {
            entries.sort((a, b) -> Integer.compare(a.index, b.index));
            Map<BigInteger, BigInteger> scales = new HashMap<>();
            BigInteger common = BigInteger.ONE;
            BigInteger last = BigInteger.ONE;
            for (Entry entry : entries) {
                // Neighbours mostly share a denominator, and hashing a long one reads all of it.
                if (!entry.denominator.equals(last) && scales.put(entry.denominator, BigInteger.ONE) == null) {
                    common = Scaling.times(entry.denominator, common.divide(Euclid.gcd(common, entry.denominator)));
                }
                last = entry.denominator;
            }
            scales.clear();
            int[] indices = new int[entries.size()];
            BigInteger[] sums = new BigInteger[entries.size()];
            BigInteger scale = BigInteger.ONE;
            last = common;
            int count = 0;
            for (Entry entry : entries) {
                if (!entry.denominator.equals(last)) {
                    last = entry.denominator;
                    scale = scales.computeIfAbsent(last, common::divide);
                }
                BigInteger scaled = Scaling.times(entry.numerator, scale);
                if (count > 0 && indices[count - 1] == entry.index) {
                    sums[count - 1] = sums[count - 1].add(scaled);
                } else {
                    indices[count] = entry.index;
                    sums[count++] = scaled;
                }
            }
            return reduced(indices, sums, count, common);
        }
    }
}
