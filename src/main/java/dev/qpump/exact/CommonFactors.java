package dev.qpump.exact;

import java.math.BigInteger;
import java.util.List;

/**
 * The gcds of many numerators with one long denominator. A product modulo the denominator holds every factor that can
 * cancel, so one long gcd serves a batch, and those further down its product tree are nearly always short.
 */
final class CommonFactors {
    private CommonFactors() {}

    /** Returns the gcd of each positive numerator, of which there is at least one, with the denominator. */
    static List<BigInteger> of(List<BigInteger> numerators, Divisor denominator) {
        int count = numerators.size();
        BigInteger[] tree = new BigInteger[2 * count];
        for (int k = 0; k < count; k++) {
            tree[count + k] = numerators.get(k);
        }
        for (int k = count - 1; k > 0; k--) {
            tree[k] = denominator.divide(tree[2 * k].multiply(tree[2 * k + 1]))[1];
        }
        tree[0] = denominator.value;
        for (int k = 1; k < tree.length; k++) {
            tree[k] = tree[k / 2].equals(BigInteger.ONE) ? BigInteger.ONE : Euclid.gcd(tree[k], tree[k / 2]);
        }
        return List.of(tree).subList(count, tree.length);
    }
}
