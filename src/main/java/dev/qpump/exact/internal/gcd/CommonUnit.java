package dev.qpump.exact.internal.gcd;

import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** The gcd of fractions. */
public final class CommonUnit {
    private CommonUnit() {}

    /** Returns the greatest fraction of which all the given ones are whole multiples, or zero if they are all zero. */
    public static BigFraction of(Iterable<BigFraction> values) {
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (BigFraction value : values) {
            numerator = numerator.equals(BigInteger.ONE) ? numerator : numerator.gcd(value.getNumerator());
            denominator = Fractions.lcm(denominator, Fractions.denominator(value));
        }
        return BigFraction.of(numerator, denominator);
    }
}
