package dev.qpump.symbolic.internal.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.qpump.exact.Fractions;
import dev.qpump.symbolic.Polynomial;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Converts between qpump's fractions and polynomials and those of Rings, which has integers of its own. */
public final class RingsNumbers {
    private RingsNumbers() {}

    public static Rational<BigInteger> rational(BigFraction value) {
        return Rings.Q.mk(new BigInteger(Fractions.numerator(value)), new BigInteger(Fractions.denominator(value)));
    }

    public static BigFraction fraction(Rational<BigInteger> value) {
        return BigFraction.of(
                new java.math.BigInteger(value.numerator().toByteArray()),
                new java.math.BigInteger(value.denominator().toByteArray()));
    }

    public static MultivariatePolynomial<Rational<BigInteger>> zero(int variables) {
        return MultivariatePolynomial.zero(variables, Rings.Q, MonomialOrder.LEX);
    }

    public static Monomial<Rational<BigInteger>> monomial(BigFraction coefficient, List<Integer> powers) {
        return new Monomial<>(powers.stream().mapToInt(Integer::intValue).toArray(), rational(coefficient));
    }

    /** Converts a polynomial that is not zero. */
    static MultivariatePolynomial<Rational<BigInteger>> multivariate(Polynomial polynomial) {
        var sum = zero(polynomial.terms().get(0).powers().size());
        polynomial.terms().forEach(term -> sum.add(monomial(term.coefficient(), term.powers())));
        return sum;
    }

    public static Polynomial polynomial(MultivariatePolynomial<Rational<BigInteger>> polynomial) {
        List<Polynomial.Term> terms = new ArrayList<>();
        for (var each = polynomial.descendingIterator(); each.hasNext(); ) {
            var monomial = each.next();
            terms.add(new Polynomial.Term(fraction(monomial.coefficient), new TermPowers(monomial.exponents)));
        }
        return new Polynomial(terms);
    }
}
