package dev.qpump.explore.internal.claims;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.internal.gcd.CommonUnit;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** The arithmetic of claims. Divisibility, gcd and lcm extend to fractions in the usual way. */
final class ClaimOperations {
    static final List<String> FUNCTIONS = List.of("abs", "gcd", "lcm", "min", "max");

    /** Far above any number in a search, and quick to work out. */
    static final int MAX_BITS = 10_000;

    private ClaimOperations() {}

    /** A comparison gives 1 for true and 0 for false. */
    static BinaryOperator<BigFraction> binary(String name) {
        return switch (name) {
            case "+" -> BigFraction::add;
            case "-" -> BigFraction::subtract;
            case "*" -> BigFraction::multiply;
            case "/" -> ClaimOperations::quotient;
            case "%" -> (a, b) -> a.subtract(b.multiply(Fractions.floor(quotient(a, b))));
            case "^" -> ClaimOperations::power;
            case "gcd" -> ClaimOperations::gcd;
            case "lcm" ->
                (a, b) -> a.signum() * b.signum() == 0
                        ? BigFraction.ZERO
                        : a.multiply(b).abs().divide(gcd(a, b));
            case "min" -> (a, b) -> a.compareTo(b) <= 0 ? a : b;
            case "max" -> (a, b) -> a.compareTo(b) >= 0 ? a : b;
            case "divides" -> (a, b) -> truth(gcd(a, b).equals(a.abs()));
            case "!=" -> (a, b) -> truth(a.compareTo(b) != 0);
            case "=" -> (a, b) -> truth(a.compareTo(b) == 0);
            case "<" -> (a, b) -> truth(a.compareTo(b) < 0);
            case "<=" -> (a, b) -> truth(a.compareTo(b) <= 0);
            case ">" -> (a, b) -> truth(a.compareTo(b) > 0);
            case ">=" -> (a, b) -> truth(a.compareTo(b) >= 0);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static BigFraction truth(boolean holds) {
        return holds ? BigFraction.ONE : BigFraction.ZERO;
    }

    private static BigFraction quotient(BigFraction a, BigFraction b) {
        if (b.signum() == 0) {
            throw new ArithmeticException("it divides by zero");
        }
        return a.divide(b);
    }

    private static BigFraction gcd(BigFraction a, BigFraction b) {
        return CommonUnit.of(List.of(a, b));
    }

    private static BigFraction power(BigFraction base, BigFraction exponent) {
        if (!Fractions.denominator(exponent).equals(BigInteger.ONE)) {
            throw new ArithmeticException("a power is not whole");
        }
        BigInteger size = Fractions.numerator(exponent).abs();
        int bits =
                Math.max(base.getNumerator().bitLength(), base.getDenominator().bitLength());
        if (size.multiply(BigInteger.valueOf(bits)).compareTo(BigInteger.valueOf(MAX_BITS)) > 0) {
            throw new LimitException("a power in the claim is past the limit of " + MAX_BITS + " bits");
        }
        BigFraction power = base.pow(size.intValue());
        return exponent.signum() < 0 ? quotient(BigFraction.ONE, power) : power;
    }
}
