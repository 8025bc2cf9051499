package dev.qpump.symbolic;

import cc.redberry.rings.Rational;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A polynomial in the conductances of the barrier groups.
 *
 * @param terms its non-zero terms, in descending lexicographic order
 */
public record Polynomial(List<Term> terms) {
    /**
     * One term.
     *
     * @param coefficient its number
     * @param powers the power of each group's conductance
     */
    public record Term(BigFraction coefficient, List<Integer> powers) {}

    static Polynomial of(MultivariatePolynomial<Rational<cc.redberry.rings.bigint.BigInteger>> polynomial) {
        List<Term> terms = new ArrayList<>();
        for (var each = polynomial.descendingIterator(); each.hasNext(); ) {
            var monomial = each.next();
            BigFraction coefficient = BigFraction.of(
                    new BigInteger(monomial.coefficient.numerator().toByteArray()),
                    new BigInteger(monomial.coefficient.denominator().toByteArray()));
            terms.add(new Term(
                    coefficient, Arrays.stream(monomial.exponents).boxed().toList()));
        }
        return new Polynomial(List.copyOf(terms));
    }

    /** Returns the greatest fraction of which all coefficients are whole multiples. */
    static BigFraction content(Polynomial... polynomials) {
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Term term : Stream.of(polynomials)
                .flatMap(polynomial -> polynomial.terms.stream())
                .toList()) {
            numerator = numerator.gcd(term.coefficient.getNumerator());
            denominator = Fractions.lcm(denominator, Fractions.denominator(term.coefficient));
        }
        return BigFraction.of(numerator, denominator);
    }

    Polynomial multiply(BigFraction factor) {
        return new Polynomial(terms.stream()
                .map(term -> new Term(term.coefficient.multiply(factor), term.powers))
                .toList());
    }

    /** Returns the value at a conductance for each group. */
    public BigFraction at(List<BigFraction> conductances) {
        BigFraction sum = BigFraction.ZERO;
        for (Term term : terms) {
            BigFraction product = term.coefficient;
            for (int group = 0; group < term.powers.size(); group++) {
                product = product.multiply(conductances.get(group).pow(term.powers.get(group)));
            }
            sum = sum.add(product);
        }
        return sum;
    }
}
