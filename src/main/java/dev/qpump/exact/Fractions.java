package dev.qpump.exact;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.internal.gcd.Euclid;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and writes exact numbers. No decimal passes through a double. */
public final class Fractions {
    /** The largest size of a written exponent, as in {@code 1e-1000}. */
    public static final int MAX_EXPONENT = 1000;

    /** The most characters in a written number. */
    public static final int MAX_LENGTH = 200_000;

    private Fractions() {}

    /**
     * Reads {@code 3}, {@code -3/7}, {@code 0.1}, {@code 1e-30} or Fortran's {@code 1.0D-3} as exactly that rational.
     *
     * @throws BadInputException if the text is no such number, or is past a limit
     */
    public static BigFraction parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new LimitException("a number is longer than the limit of " + MAX_LENGTH + " characters");
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return of(decimal(text, text));
        }
        BigFraction denominator = of(decimal(text.substring(slash + 1), text));
        if (denominator.signum() == 0) {
            throw new BadInputException("'" + text + "' divides by zero");
        }
        return of(decimal(text.substring(0, slash), text)).divide(denominator);
    }

    /** Returns the decimal's exact value. */
    public static BigFraction of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? BigFraction.of(decimal.toBigIntegerExact())
                : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** Writes the number in lowest terms with the sign in front: {@code -2/3}, {@code 1}. */
    public static String format(BigFraction value) {
        BigInteger denominator = denominator(value);
        return denominator.equals(BigInteger.ONE) ? numerator(value).toString() : numerator(value) + "/" + denominator;
    }

    /** Returns the numerator, carrying the sign; {@link BigFraction} may keep it in the denominator. */
    public static BigInteger numerator(BigFraction value) {
        return value.getDenominator().signum() < 0 ? value.getNumerator().negate() : value.getNumerator();
    }

    /** Returns the positive denominator. */
    public static BigInteger denominator(BigFraction value) {
        return value.getDenominator().abs();
    }

    /** Returns the greatest integer that is not above the value. */
    public static BigInteger floor(BigFraction value) {
        BigInteger[] division = numerator(value).divideAndRemainder(denominator(value));
        return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    /** Returns the least common multiple of two positive integers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        if (a.equals(b)) {
            return a;
        }
        BigInteger gcd = b.signum() == 0 ? a.abs() : Euclid.gcd(a, b.abs());
        return a.divide(gcd).multiply(b);
    }

    private static BigDecimal decimal(String part, String whole) {
        String plain = part.strip()
                .replace('\u2212', '-')
                .replace('E', 'e')
                .replace('D', 'e')
                .replace('d', 'e');
        int mark = plain.indexOf('e');
        try {
            if (mark >= 0
                    && new BigInteger(plain.substring(mark + 1)).abs().compareTo(BigInteger.valueOf(MAX_EXPONENT))
                            > 0) {
                throw new LimitException("the exponent of '" + whole + "' is past the limit of " + MAX_EXPONENT);
            }
            return new BigDecimal(plain);
        } catch (NumberFormatException e) {
            throw new BadInputException("'" + whole + "' is not a number", e);
        }
    }
}
