package dev.qpump.exact.internal.gcd;

import java.math.BigInteger;

/**
 * Euclid's algorithm with Lehmer's speed-up (1938): a run of quotients comes from the leading words alone, and is
 * applied to the long numbers at once.
 */
public final class Euclid {
    private static final int LEADING_BITS = 62;

    private BigInteger larger;
    private BigInteger smaller;

    /** What the second input is multiplied by in each remainder; both stay zero where only the gcd is wanted. */
    private BigInteger largerCofactor = BigInteger.ZERO;

    private BigInteger smallerCofactor;

    private Euclid(BigInteger larger, BigInteger smaller, BigInteger cofactor) {
        this.larger = larger;
        this.smaller = smaller;
        smallerCofactor = cofactor;
    }

    /** Returns the greatest common divisor of any integer and a positive one; quick if the second divides the first. */
    public static BigInteger gcd(BigInteger value, BigInteger positive) {
        if (positive.bitLength() < Long.SIZE) {
            BigInteger rest = value.bitLength() < Long.SIZE ? value : value.remainder(positive);
            long gcd = gcd(rest.longValue(), positive.longValue());
            return gcd == positive.longValue() ? positive : BigInteger.valueOf(gcd);
        }
        Euclid euclid = new Euclid(positive, value.mod(positive), BigInteger.ZERO);
        euclid.runBelow(0);
        return euclid.larger;
    }

    public static long gcd(long value, long positive) {
        long a = positive;
        long b = Math.abs(value % positive);
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    /**
     * Rational reconstruction (Wang, 1981): returns the positive d of the first remainder below 2^bits, which is
     * congruent to plus or minus d times the residue.
     */
    public static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
        Euclid euclid = new Euclid(modulus, residue, BigInteger.ONE);
        euclid.runBelow(bits);
        return euclid.smallerCofactor.abs();
    }

    private void runBelow(int bits) {
        while (smaller.bitLength() > bits) {
            // A leap leaves the larger remainder less than a word shorter, so it cannot pass the goal.
            if (smaller.bitLength() <= bits + Long.SIZE || !leap()) {
                step();
            }
        }
    }

    private void step() {
        BigInteger[] division = larger.divideAndRemainder(smaller);
        BigInteger cofactor = largerCofactor.subtract(division[0].multiply(smallerCofactor));
        larger = smaller;
        smaller = division[1];
        largerCofactor = smallerCofactor;
        smallerCofactor = cofactor;
    }

    /** Takes all the steps that the leading words decide; returns false if there are none. */
    private boolean leap() {
        int shift = larger.bitLength() - LEADING_BITS;
        long u = larger.shiftRight(shift).longValue();
        long v = smaller.shiftRight(shift).longValue();
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v + c > 0 && v + d > 0 && (u + a) / (v + c) == (u + b) / (v + d)) {
            long quotient = (u + a) / (v + c);
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextV = u - quotient * v;
            a = c;
            b = d;
            u = v;
            c = nextC;
            d = nextD;
            v = nextV;
        }
        if (b == 0) {
            return false;
        }
        BigInteger remainder = combination(a, larger, b, smaller);
        smaller = combination(c, larger, d, smaller);
        larger = remainder;
        BigInteger cofactor = combination(a, largerCofactor, b, smallerCofactor);
        smallerCofactor = combination(c, largerCofactor, d, smallerCofactor);
        largerCofactor = cofactor;
        return true;
    }

    private static BigInteger combination(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
