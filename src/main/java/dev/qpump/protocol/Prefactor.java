package dev.qpump.protocol;

import dev.qpump.BadInputException;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The positive number {@code rational * exp(exponent)}. The ratio of two is rational only if their exponents are equal.
 *
 * @param rational a positive rational
 * @param exponent the logarithm of the rest
 */
public record Prefactor(BigFraction rational, BigFraction exponent) {
    /** The number 1. */
    public static final Prefactor ONE = new Prefactor(BigFraction.ONE, BigFraction.ZERO);

    /**
     * Checks the sign.
     *
     * @throws BadInputException unless the rational is positive
     */
    public Prefactor {
        if (rational.signum() <= 0) {
            throw new BadInputException("a prefactor must be positive");
        }
    }

    /** Returns {@code this * other}. */
    public Prefactor multiply(Prefactor other) {
        return new Prefactor(rational.multiply(other.rational), exponent.add(other.exponent));
    }
}
