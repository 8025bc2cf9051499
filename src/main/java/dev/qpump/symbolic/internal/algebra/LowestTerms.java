package dev.qpump.symbolic.internal.algebra;

import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import dev.qpump.exact.internal.gcd.CommonUnit;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.Polynomial.Term;
import dev.qpump.symbolic.SymbolicFlow.Quotient;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Brings quotients with one denominator to lowest terms, with whole coefficients and a positive leading one below. Most
 * have no common factor, which a {@link RandomLine} shows far faster than a gcd would.
 */
public final class LowestTerms {
    private final Polynomial denominator;
    private final BigFraction content;
    private final RandomLine line;

    /** The denominator's multiples, which quotients share. */
    private final Map<BigFraction, Polynomial> multiples = new HashMap<>();

    private LowestTerms(Polynomial denominator) {
        this.denominator = denominator;
        content = content(denominator, BigFraction.ZERO);
        line = new RandomLine(multiple(content.reciprocal()));
    }

    /** Reduces each quotient. Those with the same object as their denominator share the work on it. */
    public static List<Quotient> of(List<Quotient> quotients) {
        IdentityHashMap<Polynomial, LowestTerms> byDenominator = new IdentityHashMap<>();
        List<Quotient> reduced = new ArrayList<>();
        for (Quotient quotient : quotients) {
            reduced.add(byDenominator
                    .computeIfAbsent(quotient.denominator(), LowestTerms::new)
                    .reduce(quotient.numerator()));
        }
        return reduced;
    }

    private Quotient reduce(Polynomial numerator) {
        if (numerator.terms().isEmpty()) {
            int variables = denominator.terms().get(0).powers().size();
            Term one = new Term(BigFraction.ONE, Collections.nCopies(variables, 0));
            return new Quotient(numerator, new Polynomial(List.of(one)));
        }
        Quotient whole = withWholeCoefficients(numerator);
        if (line.showsCoprime(whole.numerator())) {
            return whole;
        }
        var above = RingsNumbers.multivariate(numerator);
        var below = RingsNumbers.multivariate(denominator);
        var common = MultivariateGCD.PolynomialGCD(above, below);
        return new LowestTerms(RingsNumbers.polynomial(MultivariateDivision.divideExact(below, common)))
                .withWholeCoefficients(RingsNumbers.polynomial(MultivariateDivision.divideExact(above, common)));
    }

    private Quotient withWholeCoefficients(Polynomial numerator) {
        int sign = denominator.terms().get(0).coefficient().signum();
        BigFraction scale = content(numerator, content).reciprocal().multiply(sign);
        return new Quotient(multiply(numerator, scale), multiple(scale));
    }

    private Polynomial multiple(BigFraction factor) {
        return multiples.computeIfAbsent(factor, key -> multiply(denominator, key));
    }

    /** Returns the greatest fraction of which all coefficients, and another fraction, are whole multiples. */
    private static BigFraction content(Polynomial polynomial, BigFraction other) {
        List<BigFraction> values = new ArrayList<>(List.of(other));
        for (Term term : polynomial.terms()) {
            values.add(term.coefficient());
        }
        return CommonUnit.of(values);
    }

    private static Polynomial multiply(Polynomial polynomial, BigFraction factor) {
        return factor.equals(BigFraction.ONE)
                ? polynomial
                : new Polynomial(polynomial.terms().stream()
                        .map(term -> new Term(term.coefficient().multiply(factor), term.powers()))
                        .toList());
    }
}
