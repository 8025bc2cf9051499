package dev.qpump.protocol.internal.forms;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.TrialDivision;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One basis for all cyclotomic fields at once, so that no field has to be built to compare two numbers.
 *
 * <p>Write e(r) for exp(2 pi i r). A phase r is a sum of parts with prime-power denominators, and the only relations
 * are that the p numbers e(r + j/p) sum to zero. They differ in the leading base-p digit of the part for p, so
 * excluding one value of that digit for each prime leaves a basis.
 */
public final class RootsOfUnity {
    static final int MAX_TERMS = 100_000;
    private static final int LARGEST_TRIAL = 100_000;
    private static final int CERTAINTY_BITS = 128;

    /** The number {@code sign} times the sum of e(phase) over the phases. */
    record Expansion(int sign, List<BigFraction> phases) {}

    private static final Expansion ONE = new Expansion(1, List.of(BigFraction.ZERO));

    private record Known(BigFraction phase, Expansion expansion) {}

    /** A model has few distinct phases. Threads may overwrite each other's entries, which are immutable. */
    private static final @Nullable Known[] RECENT = new Known[4093];

    private RootsOfUnity() {}

    /** Writes e(phase) in the basis. */
    static Expansion expand(BigFraction phase) {
        int slot = Math.floorMod(phase.hashCode(), RECENT.length);
        Known known = RECENT[slot];
        if (known == null || !known.phase.equals(phase)) {
            known = new Known(phase, expandAfresh(phase));
            RECENT[slot] = known;
        }
        return known.expansion;
    }

    private static Expansion expandAfresh(BigFraction phase) {
        BigInteger order = Fractions.denominator(phase);
        if (order.equals(BigInteger.ONE)) {
            return ONE;
        }
        BigInteger turn = Fractions.numerator(phase).mod(order);
        List<BigInteger> turns = List.of(turn);
        int sign = 1;
        for (BigInteger prime : primeFactors(order)) {
            if (isExcluded(turn, order, prime)) {
                if (prime.bitLength() >= Integer.SIZE || (long) prime.intValue() * turns.size() > MAX_TERMS) {
                    throw new LimitException("a phase needs more than the limit of " + MAX_TERMS + " terms");
                }
                List<BigInteger> others = new ArrayList<>();
                BigInteger step = order.divide(prime);
                for (BigInteger each : turns) {
                    for (int j = 1; j < prime.intValue(); j++) {
                        others.add(
                                each.add(step.multiply(BigInteger.valueOf(j))).mod(order));
                    }
                }
                turns = others;
                sign = -sign;
            }
        }
        List<BigFraction> phases = new ArrayList<>(turns.size());
        for (BigInteger each : turns) {
            phases.add(BigFraction.of(each, order));
        }
        return new Expansion(sign, phases);
    }

    /** The excluded digit is p over the golden ratio, which simple phases such as -1/p or 1/2p do not have. */
    private static boolean isExcluded(BigInteger turn, BigInteger order, BigInteger prime) {
        BigInteger rest = order;
        while (rest.mod(prime).signum() == 0) {
            rest = rest.divide(prime);
        }
        BigInteger power = order.divide(rest);
        BigInteger digit = turn.multiply(rest.modInverse(power)).mod(power).divide(power.divide(prime));
        return digit.equals(prime.multiply(BigInteger.valueOf(618_034)).divide(BigInteger.valueOf(1_000_000)));
    }

    /** Returns the sum of a phase's parts for the primes that do not divide a number, from 0 up to 1. */
    public static BigFraction partCoprimeTo(BigInteger number, BigFraction phase) {
        BigInteger order = Fractions.denominator(phase);
        BigInteger coprime = order;
        while (!coprime.gcd(number).equals(BigInteger.ONE)) {
            coprime = coprime.divide(coprime.gcd(number));
        }
        return BigFraction.of(
                Fractions.numerator(phase)
                        .multiply(order.divide(coprime).modInverse(coprime))
                        .mod(coprime),
                coprime);
    }

    public static Set<BigInteger> primeFactors(BigInteger number) {
        SortedMap<BigInteger, Integer> factors = TrialDivision.factors(number, LARGEST_TRIAL);
        BigInteger last = factors.isEmpty() ? BigInteger.ONE : factors.lastKey();
        boolean mayBeComposite = last.compareTo(BigInteger.valueOf((long) LARGEST_TRIAL * LARGEST_TRIAL)) > 0;
        if (mayBeComposite && !last.isProbablePrime(CERTAINTY_BITS)) {
            throw new LimitException(
                    "the denominator of a phase has more than one prime factor past the limit of " + LARGEST_TRIAL);
        }
        return factors.keySet();
    }
}
