package dev.qpump.exact.internal.gcd;

import dev.qpump.exact.internal.residues.Limbs;
import dev.qpump.exact.internal.residues.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A product of many integers modulo a long odd one, by Montgomery's reduction (1985). It is off by a power of two,
 * which changes no gcd with the modulus.
 */
public final class UnitProduct {
    /**
     * The sum moves down once for so many limbs; in between, copies of the factors that are moved up take its place.
     */
    private static final int STRIDE = 8;

    private final int length;
    private final long negatedInverse;
    private final long[] modulus;

    /** Entry k pairs the product so far with the modulus, both k limbs higher. */
    private final long[][] staggered;

    private final long[] sum;
    private final long[] carries;

    private UnitProduct(BigInteger odd) {
        length = (Limbs.count(odd.bitLength()) + STRIDE + 3) & ~1;
        negatedInverse = -PrimeField.wordInverse(odd.longValue());
        modulus = Limbs.of(odd, length);
        staggered = new long[STRIDE][length];
        sum = new long[length];
        carries = new long[length];
        sum[0] = 1;
    }

    /** Returns the product of non-negative factors, times some power of two, as an integer below twice the modulus. */
    public static BigInteger of(List<BigInteger> factors, BigInteger odd) {
        UnitProduct result = new UnitProduct(odd);
        for (BigInteger factor : factors) {
            result.multiply(Limbs.of(factor, (Limbs.count(factor.bitLength()) / STRIDE + 1) * STRIDE));
        }
        return Limbs.value(result.sum);
    }

    private void stagger() {
        long[] pairs = staggered[0];
        for (int k = 0; k < length; k++) {
            pairs[k] = Limbs.pair(sum[k], modulus[k]);
        }
        for (int shift = 1; shift < STRIDE; shift++) {
            System.arraycopy(pairs, 0, staggered[shift], shift, length - shift);
        }
    }

    private void multiply(long[] factor) {
        stagger();
        Arrays.fill(sum, 0);
        for (int done = 0; done < factor.length; done += STRIDE) {
            if (done > 0 && done / STRIDE % (Limbs.RUN / (2 * STRIDE)) == 0) {
                carryOnce();
            }
            addAndMoveDown(factor, done);
        }
        Limbs.carry(sum);
    }

    /** Moves each limb's excess one limb up, which makes room for another run. Unlike a full carry it is vectorised. */
    private void carryOnce() {
        for (int k = 0; k < length; k++) {
            carries[k] = sum[k] >>> Limbs.BITS;
        }
        System.arraycopy(carries, 0, carries, 1, length - 1);
        carries[0] = 0;
        for (int k = 0; k < length; k++) {
            sum[k] = (sum[k] & Limbs.MASK) + carries[k];
        }
    }

    /** Adds a stride of the factor times the product, and the multiple of the modulus that clears as many limbs. */
    private void addAndMoveDown(long[] factor, int from) {
        long lowestOfProduct = staggered[0][0] & Limbs.MASK;
        long carry = 0;
        for (int k = 0; k < STRIDE; k++) {
            long limb = factor[from + k];
            long low = carry + sum[k] + limb * lowestOfProduct;
            long multiple = (low * negatedInverse) & Limbs.MASK;
            carry = (low + multiple * modulus[0]) >> Limbs.BITS;
            Limbs.addMultiples(sum, limb, multiple, staggered[k], length);
        }
        System.arraycopy(sum, STRIDE, sum, 0, length - STRIDE);
        Arrays.fill(sum, length - STRIDE, length, 0);
        sum[0] += carry;
    }
}
