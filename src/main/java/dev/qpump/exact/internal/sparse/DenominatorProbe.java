package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.residues.PrimeField;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One pseudo-random integer combination of the unknowns, followed through a {@link Lifting}. Its denominator divides
 * the solution's and is nearly always most of it, so one rational reconstruction serves for all the unknowns.
 */
final class DenominatorProbe {
    /** No coefficient is larger than 2^BITS in size. */
    static final int BITS = 7;

    private static final int HALF = PrimeField.BITS / 2;

    private final Lifting lifting;
    private final int[] coefficients;
    private BigInteger value = BigInteger.ZERO;
    private BigInteger modulus = BigInteger.ONE;
    private int digitCount;

    DenominatorProbe(Lifting lifting, int seed) {
        this.lifting = lifting;
        coefficients = coefficients(lifting.terms.size, seed);
    }

    static int[] coefficients(int count, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] coefficients = new int[count];
        for (int i = 0; i < count; i++) {
            coefficients[i] = random.nextInt() >> (Integer.SIZE - 1 - BITS);
        }
        return coefficients;
    }

    int digitCount() {
        return digitCount;
    }

    /** Lifts until the combination is known modulo at least 2^bits. */
    void liftTo(long bits) {
        while (modulus.bitLength() <= bits) {
            value = value.add(combine(lifting.next()).multiply(modulus));
            modulus = modulus.multiply(lifting.field.bigPrime);
            digitCount++;
        }
    }

    private BigInteger combine(long[] digits) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < coefficients.length; i++) {
            high += coefficients[i] * (digits[i] >> HALF);
            low += coefficients[i] * (digits[i] & ((1L << HALF) - 1));
        }
        return BigInteger.valueOf(high).shiftLeft(HALF).add(BigInteger.valueOf(low));
    }

    /** Lifts until a fraction fits the combination with some bits to spare; returns its denominator, as a guess. */
    BigInteger guessDenominator(int spareBits) {
        BigInteger denominator = null;
        while (denominator == null) {
            liftTo(Math.max(spareBits + 2, modulus.bitLength() * 9L / 8));
            denominator = denominator((modulus.bitLength() - spareBits) / 2);
        }
        return denominator;
    }

    /**
     * Returns the denominator of the fraction that fits the combination with both parts below 2^bits, or null. There is
     * at most one once the modulus is past 2^(2 bits + 1).
     */
    @Nullable
    BigInteger denominator(int bits) {
        BigInteger denominator = Euclid.denominator(value.mod(modulus), modulus, bits);
        return denominator.bitLength() <= bits ? denominator : null;
    }
}
