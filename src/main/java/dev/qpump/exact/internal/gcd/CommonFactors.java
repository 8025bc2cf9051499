package dev.qpump.exact.internal.gcd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The gcds of many numerators with one long denominator. Their product holds every factor that can cancel, so one long
 * gcd nearly always leaves a short number to test each of them against. The products of parts show where a long
 * factor comes from.
 */
public final class CommonFactors {
    private static final int SHORT_BITS = 256;
    private static final int LEAST_PARTS = 4;

    /** Each part costs one product more, and a part with a long factor is multiplied out again. */
    private static final int LARGEST_PART = 64;

    private CommonFactors() {}

    /** Returns the gcd of each positive numerator with the denominator. */
    public static List<BigInteger> of(List<BigInteger> numerators, BigInteger denominator) {
        int twos = denominator.getLowestSetBit();
        List<BigInteger> gcds = withOdd(numerators, denominator.shiftRight(twos));
        for (int k = 0; k < gcds.size(); k++) {
            gcds.set(k, gcds.get(k).shiftLeft(Math.min(twos, numerators.get(k).getLowestSetBit())));
        }
        return gcds;
    }

    private static List<BigInteger> withOdd(List<BigInteger> numerators, BigInteger odd) {
        int count = numerators.size();
        List<BigInteger> gcds = new ArrayList<>(count);
        if (count <= LEAST_PARTS || odd.bitLength() <= SHORT_BITS) {
            for (BigInteger numerator : numerators) {
                gcds.add(odd.equals(BigInteger.ONE) ? odd : Euclid.gcd(numerator, odd));
            }
            return gcds;
        }
        int size = Math.min(LARGEST_PART, (count + LEAST_PARTS - 1) / LEAST_PARTS);
        List<List<BigInteger>> parts = new ArrayList<>();
        List<BigInteger> products = new ArrayList<>();
        for (int from = 0; from < count; from += size) {
            List<BigInteger> part = numerators.subList(from, Math.min(count, from + size));
            parts.add(part);
            products.add(UnitProduct.of(part, odd));
        }
        List<BigInteger> ofParts = withOdd(products, Euclid.gcd(UnitProduct.of(products, odd), odd));
        for (int k = 0; k < parts.size(); k++) {
            gcds.addAll(withOdd(parts.get(k), ofParts.get(k)));
        }
        return gcds;
    }
}
