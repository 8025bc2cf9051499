package dev.qpump.exact.internal.residues;

import java.math.BigInteger;

/** A positive integer with its reciprocal, so that each division by it is two fast products (Barrett, 1986). */
public final class BarrettDivisor {
    public final BigInteger value;
    private final int bits;
    private final BigInteger reciprocal;

    public BarrettDivisor(BigInteger value) {
        this.value = value;
        bits = value.bitLength();
        reciprocal = BigInteger.ONE.shiftLeft(2 * bits).divide(value);
    }

    /** Returns the quotient and remainder of a non-negative dividend. */
    public BigInteger[] divide(BigInteger dividend) {
        if (dividend.bitLength() > 2 * bits) {
            return dividend.divideAndRemainder(value);
        }
        BigInteger quotient = dividend.shiftRight(bits - 1).multiply(reciprocal).shiftRight(bits + 1);
        BigInteger remainder = dividend.subtract(quotient.multiply(value));
        while (remainder.compareTo(value) >= 0) {
            remainder = remainder.subtract(value);
            quotient = quotient.add(BigInteger.ONE);
        }
        return new BigInteger[] {quotient, remainder};
    }
}
