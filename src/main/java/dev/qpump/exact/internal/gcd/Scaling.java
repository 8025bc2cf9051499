package dev.qpump.exact.internal.gcd;

import java.math.BigInteger;

/** Products and quotients by a factor that is mostly one, for which {@link BigInteger} would copy a long number. */
public final class Scaling {
    private Scaling() {}

    public static BigInteger times(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.multiply(factor);
    }

    public static BigInteger over(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.divide(factor);
    }
}
