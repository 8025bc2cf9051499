package dev.qpump.exact.internal.residues;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Long integers as arrays of 28-bit limbs, lowest first. A long holds a run of their products without any carry, so the
 * one inner loop is short enough for the compiler to vectorise, and allocates nothing.
 */
public final class Limbs {
    public static final int BITS = 28;
    public static final long MASK = (1L << BITS) - 1;

    /** How many products of limbs may be added to a limb before a carry. */
    public static final int RUN = 120;

    private static final int BYTES_IN_TWO = 2 * BITS / Byte.SIZE;

    private Limbs() {}

    public static int count(int bits) {
        return (bits + BITS - 1) / BITS;
    }

    /** Puts two non-negative limbs in one long. The inner loop waits for memory, so this nearly doubles its speed. */
    public static long pair(long x, long y) {
        return x | y << Integer.SIZE;
    }

    /**
     * Adds {@code a x + b y} to the sum, given the {@linkplain #pair pairs} of x and y. A third product, or an offset,
     * would keep the loop from being vectorised.
     */
    public static void addMultiples(long[] sum, long a, long b, long[] pairs, int length) {
        for (int k = 0; k < length; k++) {
            long pair = pairs[k];
            sum[k] += a * (pair & 0xffff_ffffL) + b * (pair >>> Integer.SIZE);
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
        ByteBuffer bytes = ByteBuffer.wrap(value.toByteArray());
        long[] limbs = new long[count];
        int k = 0;
        int end = bytes.limit();
        for (; end >= Long.BYTES && k + 1 < count; end -= BYTES_IN_TWO) {
            long two = bytes.getLong(end - Long.BYTES);
            limbs[k++] = two & MASK;
            limbs[k++] = two >> BITS & MASK;
        }
        long top = 0;
        for (int i = 0; i < end; i++) {
            top = top << Byte.SIZE | (bytes.get(i) & 0xff);
        }
        for (; top != 0; top >>>= BITS) {
            limbs[k++] = top & MASK;
        }
        return limbs;
    }

    /** Returns the value of an even number of carried limbs, of which the last is 0 or -1. */
    public static BigInteger value(long[] limbs) {
        byte[] bytes = new byte[limbs.length / 2 * BYTES_IN_TWO];
        int next = bytes.length;
        for (int k = 0; k < limbs.length; k += 2) {
            long two = limbs[k] | limbs[k + 1] << BITS;
            for (int bits = 0; bits < 2 * BITS; bits += Byte.SIZE) {
                bytes[--next] = (byte) (two >> bits);
            }
        }
        return new BigInteger(bytes);
    }
}
