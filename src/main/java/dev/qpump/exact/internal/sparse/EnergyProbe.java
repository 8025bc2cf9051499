package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.gcd.Euclid;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The energy {@code b^T A^-1 b}, followed through a {@link Lifting}. Its denominator divides the solution's and is
 * nearly always most of it, and each digit of the solution gives two of the energy.
 *
 * <p>For if the digits x take the residual r to s, then {@code r = A x + p s}. As A is symmetric, the energy of r is
 * {@code x.r + p x.s} plus p^2 times the energy of s.
 */
final class EnergyProbe {
    private final Lifting lifting;
    private BigInteger value = BigInteger.ZERO;
    private BigInteger modulus = BigInteger.ONE;

    EnergyProbe(Lifting lifting) {
        this.lifting = lifting;
    }

    /** Returns the lifting's next digits. */
    long[] next() {
        BigInteger prime = lifting.field.bigPrime;
        long[] digits = lifting.digits();
        BigInteger before = lifting.residualTimes(digits);
        lifting.advance(digits);
        BigInteger after = lifting.residualTimes(digits);
        value = value.add(before.add(prime.multiply(after)).multiply(modulus));
        modulus = modulus.multiply(prime.multiply(prime));
        return digits;
    }

    /** Returns the length of the modulus to which the energy is known. */
    int knownBits() {
        return modulus.bitLength();
    }

    /**
     * Returns the denominator of the fraction that fits the energy with both parts below 2^bits, or null. There is at
     * most one once the modulus is past 2^(2 bits + 1).
     */
    @Nullable
    BigInteger denominator(int bits) {
        BigInteger denominator = Euclid.denominator(value.mod(modulus), modulus, bits);
        return denominator.bitLength() <= bits ? denominator : null;
    }
}
