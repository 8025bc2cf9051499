package dev.qpump.trees.internal.flow;

import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A fraction that is not reduced, so that sums over one long denominator cost no gcd. Null stands for zero. */
record UnreducedFraction(BigInteger numerator, BigInteger denominator) {
    static @Nullable UnreducedFraction sum(@Nullable UnreducedFraction a, @Nullable UnreducedFraction b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        BigInteger common = Fractions.lcm(a.denominator, b.denominator);
        BigInteger sum = a.over(common).add(b.over(common));
        return sum.signum() == 0 ? null : new UnreducedFraction(sum, common);
    }

    UnreducedFraction negate() {
        return new UnreducedFraction(numerator.negate(), denominator);
    }

    private BigInteger over(BigInteger multiple) {
        return multiple.equals(denominator) ? numerator : numerator.multiply(multiple.divide(denominator));
    }
}
