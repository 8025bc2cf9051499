package dev.qpump.limit.internal.closedform;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A rational vector plus rational vectors times the logarithms of whole numbers. */
final class LogarithmicSum {
    private RationalVector rational = RationalVector.ZERO;
    private final Map<BigInteger, RationalVector> logarithms = new HashMap<>();

    /** Adds an integral times a vector. */
    void add(DefiniteIntegral integral, RationalVector vector) {
        rational = rational.add(vector.multiply(integral.rational()));
        integral.logarithms().forEach((argument, coefficient) -> {
            RationalVector multiple = vector.multiply(coefficient);
            logarithms.merge(Fractions.numerator(argument), multiple, RationalVector::add);
            logarithms.merge(Fractions.denominator(argument), multiple.negate(), RationalVector::add);
        });
    }

    /** Returns the total of some sums if their logarithms cancel. */
    static Optional<RationalVector> rationalTotal(Collection<LogarithmicSum> sums) {
        RationalVector total = RationalVector.ZERO;
        Map<BigInteger, RationalVector> logarithms = new HashMap<>();
        for (LogarithmicSum sum : sums) {
            total = total.add(sum.rational);
            sum.logarithms.forEach((argument, each) -> logarithms.merge(argument, each, RationalVector::add));
        }
        // The logarithms of coprime numbers are independent over the rationals, so each must cancel by itself.
        for (BigInteger base : coprimeBase(logarithms.keySet())) {
            RationalVector coefficient = RationalVector.ZERO;
            for (Map.Entry<BigInteger, RationalVector> term : logarithms.entrySet()) {
                coefficient = coefficient.add(term.getValue().multiply(multiplicity(base, term.getKey())));
            }
            if (!coefficient.isZero()) {
                return Optional.empty();
            }
        }
        return Optional.of(total);
    }

    /** Returns coprime numbers above 1 of whose powers all the given ones are products. It factors nothing. */
    private static List<BigInteger> coprimeBase(Collection<BigInteger> numbers) {
        List<BigInteger> base = new ArrayList<>();
        Deque<BigInteger> pending = new ArrayDeque<>(numbers);
        while (!pending.isEmpty()) {
            BigInteger next = pending.pop();
            Optional<BigInteger> clash = base.stream()
                    .filter(member -> !member.gcd(next).equals(BigInteger.ONE))
                    .findFirst();
            if (clash.isPresent()) {
                BigInteger common = clash.get().gcd(next);
                base.remove(clash.get());
                pending.addAll(List.of(common, clash.get().divide(common), next.divide(common)));
            } else if (!next.equals(BigInteger.ONE)) {
                base.add(next);
            }
        }
        return base;
    }

    private static BigFraction multiplicity(BigInteger divisor, BigInteger number) {
        int count = 0;
        for (BigInteger rest = number; rest.mod(divisor).signum() == 0; rest = rest.divide(divisor)) {
            count++;
        }
        return BigFraction.of(count);
    }
}
