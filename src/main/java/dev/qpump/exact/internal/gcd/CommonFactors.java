package dev.qpump.exact.internal.gcd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The gcds of many numerators with one long denominator. Their product holds every factor that can cancel, so one long
 * gcd nearly always leaves a short number to test each of them against.
 */
public final class CommonFactors {
    private static final int SHORT_BITS = 256;
    private static final int PARTS = 4;

    private CommonFactors() {}

    /** Returns the gcd of each positive numerator with the denominator. */
    public static List<BigInteger> of(List<BigInteger> numerators, BigInteger denominator) {
        int twos = denominator.getLowestSetBit();
        List<BigInteger> gcds = new ArrayList<>(numerators.size());
        collect(numerators, denominator.shiftRight(twos), gcds);
        for (int k = 0; k < gcds.size(); k++) {
            gcds.set(k, gcds.get(k).shiftLeft(Math.min(twos, numerators.get(k).getLowestSetBit())));
        }
        return gcds;
    }

    private static void collect(List<BigInteger> numerators, BigInteger odd, List<BigInteger> gcds) {
        int count = numerators.size();
        if (count == 1 || odd.bitLength() <= SHORT_BITS) {
            for (BigInteger numerator : numerators) {
                gcds.add(odd.equals(BigInteger.ONE) ? odd : Euclid.gcd(numerator, odd));
            }
            return;
        }
        BigInteger shared = Euclid.gcd(UnitProduct.of(numerators, odd), odd);
        int step = (count + PARTS - 1) / PARTS;
        for (int from = 0; from < count; from += step) {
            collect(numerators.subList(from, Math.min(count, from + step)), shared, gcds);
        }
    }
}
