package dev.qpump.exact.internal.residues;

import java.math.BigInteger;

/**
 * Long integers as arrays of 28-bit limbs, lowest first. A long holds a run of their products without any carry, so the
 * one inner loop is short enough for the compiler to vectorise, and allocates nothing.
 */
public final class Limbs {
    public static final int BITS = 28;
    public static final long MASK = (1L << BITS) - 1;

    /** How many products of limbs may be added to a limb before a carry. */
    public static final int RUN = 120;

    private Limbs() {}

    public static int count(int bits) {
        return (bits + BITS - 1) / BITS;
    }

    /** Adds {@code a x + b y} to the sum. A third product, or an offset, would keep the loop from being vectorised. */
    public static void addMultiples(long[] sum, long a, long[] x, long b, long[] y, int length) {
        for (int k = 0; k < length; k++) {
            sum[k] += a * x[k] + b * y[k];
        }
    }

    /** Brings all limbs but the last, which keeps the sign, into range. */
    public static void carry(long[] limbs) {
        long carry = 0;
        for (int k = 0; k < limbs.length - 1; k++) {
            carry += limbs[k];
            limbs[k] = carry & MASK;
            carry >>= BITS;
        }
        limbs[limbs.length - 1] += carry;
    }

    /** Returns a non-negative integer as so many limbs, which must be enough. */
    public static long[] of(BigInteger value, int count) {
        byte[] bytes = value.toByteArray();
        long[] limbs = new long[count];
        int next = bytes.length;
        long pending = 0;
        for (int k = 0, bits = 0; k < count; k++, bits -= BITS) {
            for (; bits < BITS && next > 0; bits += Byte.SIZE) {
                pending |= (bytes[--next] & 0xffL) << bits;
            }
            limbs[k] = pending & MASK;
            pending >>>= BITS;
        }
        return limbs;
    }

    /** Returns the value of an even number of carried limbs, of which the last is 0 or -1. */
    public static BigInteger value(long[] limbs) {
        byte[] bytes = new byte[limbs.length / 2 * 7];
        int next = bytes.length;
        for (int k = 0; k < limbs.length; k += 2) {
            long pair = limbs[k] | limbs[k + 1] << BITS;
            for (int bits = 0; bits < 2 * BITS; bits += Byte.SIZE) {
                bytes[--next] = (byte) (pair >> bits);
            }
        }
        return new BigInteger(bytes);
    }
}
