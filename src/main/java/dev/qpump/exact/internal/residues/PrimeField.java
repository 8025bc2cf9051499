package dev.qpump.exact.internal.residues;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic modulo a prime just below 2^56, by Montgomery's reduction (1985). A <em>scaled</em> residue stands for
 * itself divided by 2^64, so scaled times scaled is scaled, and scaled times plain is plain.
 */
public final class PrimeField {
    /** Every prime lies between 2^(BITS - 1) and 2^BITS. */
    public static final int BITS = 56;

    /** How many products, or results of {@link #lazyProduct}, may be added up before a reduction. */
    public static final int RUN = 128;

    /** No composite below 3.8e18 passes the strong test to all of these bases (Jiang and Deng, 2014). */
    private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

    private static final List<PrimeField> FIELDS = new ArrayList<>();

    public final long prime;
    public final BigInteger bigPrime;

    /** The inverse of the prime modulo 2^64. */
    public final long wordInverse;

    private final long scaleSquared;

    private PrimeField(long odd) {
        prime = odd;
        bigPrime = BigInteger.valueOf(odd);
        wordInverse = wordInverse(odd);
        long power = 1;
        for (int bits = 0; bits < 2 * Long.SIZE; bits += 4) {
            power = (power << 4) % odd;
        }
        scaleSquared = power;
    }

    /** Returns the inverse modulo 2^64, by Newton's iteration. */
    public static long wordInverse(long odd) {
        long inverse = odd;
        for (int bits = 3; bits < Long.SIZE; bits *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** Returns the field of the prime with this rank, counting down from 2^56. */
    public static synchronized PrimeField number(int rank) {
        long candidate = FIELDS.isEmpty() ? (1L << BITS) + 1 : FIELDS.get(FIELDS.size() - 1).prime;
        while (FIELDS.size() <= rank) {
            candidate -= 2;
            PrimeField field = new PrimeField(candidate);
            if (field.isPrime()) {
                FIELDS.add(field);
            }
        }
        return FIELDS.get(rank);
    }

    private boolean isPrime() {
        int twos = Long.numberOfTrailingZeros(prime - 1);
        long one = scaled(1);
        for (int witness : WITNESSES) {
            long power = one;
            long square = scaled(witness);
            for (long exponent = prime >> twos; exponent > 0; exponent >>= 1) {
                power = (exponent & 1) == 0 ? power : multiply(power, square);
                square = multiply(square, square);
            }
            boolean passes = power == one;
            for (int k = 0; k < twos && !passes; k++) {
                passes = power == prime - one;
                power = multiply(power, power);
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    public long residue(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? residue(value.longValue())
                : value.mod(bigPrime).longValue();
    }

    public long residue(long value) {
        return Math.floorMod(value, prime);
    }

    /** Returns the representative of a residue that is nearest to zero. */
    public long balanced(long residue) {
        return residue - (((prime / 2 - residue) >> 63) & prime);
    }

    /** Returns the residue of a value that lies strictly between minus and plus the prime. */
    long nonNegative(long value) {
        return value + ((value >> 63) & prime);
    }

    public long scaled(long plain) {
        return multiply(plain, scaleSquared);
    }

    public long add(long a, long b) {
        return nonNegative(a + b - prime);
    }

    public long subtract(long a, long b) {
        return nonNegative(a - b);
    }

    /** Returns {@code a b / 2^64}. */
    public long multiply(long a, long b) {
        return nonNegative(lazyProduct(a, b));
    }

    /** Returns a value congruent to {@code a b / 2^64}, smaller in size than the prime. */
    public long lazyProduct(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * wordInverse * b, prime);
    }

    /** Returns the scaled inverse of a plain residue that is not zero. */
    public long scaledInverse(long plain) {
        long remainder = prime;
        long next = plain;
        long cofactor = 0;
        long nextCofactor = 1;
        while (next != 0) {
            long quotient = remainder / next;
            long rest = remainder - quotient * next;
            long restCofactor = cofactor - quotient * nextCofactor;
            remainder = next;
            cofactor = nextCofactor;
            next = rest;
            nextCofactor = restCofactor;
        }
        return scaled(nonNegative(cofactor));
    }

    /** Returns the sum of {@code values[k] x[indices[k]] / 2^64} over a range of k, with one reduction to a run. */
    public long dot(long[] values, int[] indices, int from, int to, long[] x) {
        long sum = 0;
        for (int k = from; k < to; ) {
            long high = 0;
            long low = 0;
            for (int end = Math.min(to, k + RUN); k < end; k++) {
                long factor = x[indices[k]];
                high += Math.multiplyHigh(values[k] << 7, factor);
                low += values[k] * factor;
            }
            // high adds up the products' bits from 57 on; the carries that it lacks show in low.
            high += (low - (high << 57)) >>> 57;
            sum = add(sum, nonNegative((high >>> 7) - Math.multiplyHigh(low * wordInverse, prime)));
        }
        return sum;
    }
}
