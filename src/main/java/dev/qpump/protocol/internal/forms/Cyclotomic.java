package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Square roots and reciprocals among the sums of roots of unity. */
final class Cyclotomic {
    /** Square roots of primes up to this one are written as Gauss sums, which have about that many terms. */
    static final int LARGEST_ROOTED_PRIME = 13;

    /** Beyond these sizes a reciprocal has too many terms to be worth finding. */
    private static final int MAX_INVERTED_ORDER = 2520;

    private static final int MAX_CONJUGATES = 64;

    private Cyclotomic() {}

    static NormalForm squareRoot(int prime) {
        if (prime == 2) {
            return Elementary.cos(NormalForm.PI.scale(BigFraction.of(1, 4))).scale(BigFraction.of(2));
        }
        FormSum gaussSum = new FormSum();
        for (int k = 0; k < prime; k++) {
            BigFraction phase = BigFraction.of(k * k, prime);
            gaussSum.add(
                    FormTerm.wave(BigFraction.ZERO, prime % 4 == 1 ? phase : phase.subtract(BigFraction.of(1, 4))),
                    BigFraction.ONE);
        }
        return gaussSum.toForm();
    }

    /** Inverts a number that is not zero, unless it has too many conjugates. Their product is rational. */
    static @Nullable NormalForm inverse(NormalForm x) {
        BigInteger order = BigInteger.ONE;
        for (FormTerm term : x.terms().keySet()) {
            order = Fractions.lcm(order, Fractions.denominator(term.phase()));
        }
        if (order.compareTo(BigInteger.valueOf(MAX_INVERTED_ORDER)) > 0) {
            return null;
        }
        Set<NormalForm> conjugates = new HashSet<>();
        for (int k = 2; k < order.intValue() && conjugates.size() <= MAX_CONJUGATES; k++) {
            if (order.gcd(BigInteger.valueOf(k)).equals(BigInteger.ONE)) {
                conjugates.add(conjugate(x, k));
            }
        }
        conjugates.remove(x);
        if (conjugates.size() >= MAX_CONJUGATES) {
            return null;
        }
        NormalForm others = conjugates.stream().reduce(NormalForm.ONE, NormalForm::multiply);
        return others.scale(others.multiply(x).coefficient(FormTerm.ONE).reciprocal());
    }

    private static NormalForm conjugate(NormalForm x, int power) {
        FormSum conjugate = new FormSum();
        x.terms()
                .forEach((term, coefficient) ->
                        conjugate.add(term.withPhase(term.phase().multiply(power)), coefficient));
        return conjugate.toForm();
    }
}
