package dev.qpump.protocol.internal.roots;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.TrialDivision;
import dev.qpump.protocol.internal.forms.FormSum;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.RootsOfUnity;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Decides whether a simple root of one trigonometric form is a root of another. Both are polynomials in one wave over a
 * cyclotomic field. The first is their gcd times a cofactor, and exactly one of those two vanishes at a simple root.
 */
final class CyclotomicGcd {
    /** Factors below this cannot be among the primes from 2^20 up that the library works with. */
    private static final int HARMLESS_FACTORS = 1 << 12;

    private static final int TERMS_PER_SQUARE = 20;

    /** Phases of 0 and 1/2 alone give only the rationals, and the field of i is used instead. */
    private static final int ORDER_OF_I = 4;

    private final BigFraction unit;
    private final int order;
    private final AlgebraicNumberField<UnivariatePolynomial<Rational<BigInteger>>> field;

    private CyclotomicGcd(NormalForm first, NormalForm second, WorkBudget budget) {
        List<FormTerm> terms = Stream.of(first, second)
                .flatMap(form -> form.terms().keySet().stream())
                .toList();
        java.math.BigInteger phases = java.math.BigInteger.ONE;
        java.math.BigInteger periods = java.math.BigInteger.ONE;
        java.math.BigInteger cycles = java.math.BigInteger.ZERO;
        for (FormTerm term : terms) {
            phases = Fractions.lcm(phases, Fractions.denominator(term.phase()));
            periods = Fractions.lcm(periods, Fractions.denominator(term.frequency()));
            cycles = cycles.gcd(term.frequency().getNumerator());
        }
        unit = BigFraction.of(cycles, periods);
        double degree = 2 * Math.max(first.topFrequency(), second.topFrequency()) / unit.doubleValue();
        // The library cannot be stopped, so its work is paid in advance: a square for each few terms.
        budget.spend(
                (long) (Math.pow(phases.doubleValue() * degree, 2) * (1 + terms.size() / (double) TERMS_PER_SQUARE)));
        order = phases.intValue() <= 2 ? ORDER_OF_I : phases.intValue();
        field = Rings.AlgebraicNumberField(cyclotomicPolynomial(order));
    }

    static boolean isAt(Instant instant, NormalForm own, NormalForm other) {
        CyclotomicGcd algebra = new CyclotomicGcd(own, other, instant.budget());
        var polynomial = algebra.polynomial(own);
        var common = algebra.gcd(
                polynomial.clone().monic(), algebra.polynomial(other).monic());
        if (common.degree() == 0 || common.degree() == polynomial.degree()) {
            return common.degree() > 0;
        }
        NormalForm gcd = algebra.form(common);
        NormalForm cofactor = algebra.form(UnivariateDivision.quotient(polynomial, common, true));
        for (int digits = DigitLadder.FIRST; ; digits = DigitLadder.next(digits, DigitLadder.LAST)) {
            if (CommonFactor.isAwayFromZero(cofactor, instant, digits)) {
                return true;
            }
            if (CommonFactor.isAwayFromZero(gcd, instant, digits)) {
                return false;
            }
        }
    }

    /**
     * The library's gcd never ends if one of its primes divides a leading coefficient, once denominators are cleared.
     * Stretching the variable of two monic polynomials by every large factor of their denominators rules that out.
     */
    private UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> gcd(
            UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> first,
            UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> second) {
        java.math.BigInteger denominators = Stream.concat(first.stream(), second.stream())
                .flatMap(UnivariatePolynomial::stream)
                .map(value -> plain(value.denominator()))
                .reduce(java.math.BigInteger.ONE, Fractions::lcm);
        java.math.BigInteger stretch = TrialDivision.factors(denominators, HARMLESS_FACTORS)
                .tailMap(java.math.BigInteger.valueOf(HARMLESS_FACTORS))
                .keySet()
                .stream()
                .reduce(java.math.BigInteger.ONE, java.math.BigInteger::multiply);
        var factor = field.valueOfBigInteger(new BigInteger(stretch));
        var shrink = field.reciprocal(factor);
        return UnivariateGCD.PolynomialGCD(
                        first.scale(shrink).monic(), second.scale(shrink).monic())
                .scale(factor)
                .monic();
    }

    /** Uses Phi(n p)(x) = Phi(n)(x^p) / Phi(n)(x) for a prime p that does not divide n. */
    private static UnivariatePolynomial<Rational<BigInteger>> cyclotomicPolynomial(int order) {
        UnivariatePolynomial<BigInteger> result = UnivariatePolynomial.create(-1, 1);
        int rest = order;
        for (java.math.BigInteger prime : RootsOfUnity.primeFactors(java.math.BigInteger.valueOf(order))) {
            result = UnivariateDivision.quotient(inflate(result, prime.intValue()), result, true);
            rest /= prime.intValue();
        }
        return inflate(result, rest).mapCoefficients(Rings.Q, Rings.Q::mkNumerator);
    }

    private static UnivariatePolynomial<BigInteger> inflate(UnivariatePolynomial<BigInteger> polynomial, int power) {
        BigInteger[] coefficients = Rings.Z.createZeroesArray(polynomial.degree() * power + 1);
        for (int k = 0; k <= polynomial.degree(); k++) {
            coefficients[k * power] = polynomial.get(k);
        }
        return UnivariatePolynomial.create(Rings.Z, coefficients);
    }

    private UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> polynomial(NormalForm form) {
        int degree =
                form.terms().keySet().stream().mapToInt(this::exponent).max().orElse(0);
        var coefficients = field.createZeroesArray(2 * degree + 1);
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            Rational<BigInteger> value = Rings.Q.mk(
                    new BigInteger(Fractions.numerator(entry.getValue())),
                    new BigInteger(Fractions.denominator(entry.getValue())));
            coefficients[degree + exponent(entry.getKey())].addMonomial(
                    value, entry.getKey().phase().multiply(order).intValue());
        }
        return UnivariatePolynomial.create(field, coefficients);
    }

    private int exponent(FormTerm term) {
        return term.frequency().divide(unit).intValue();
    }

    /** Returns the polynomial divided by the middle power of the wave, which moves no root. */
    private NormalForm form(UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> polynomial) {
        FormSum sum = new FormSum();
        for (int k = 0; k <= polynomial.degree(); k++) {
            for (int j = 0; j <= polynomial.get(k).degree(); j++) {
                Rational<BigInteger> value = polynomial.get(k).get(j);
                if (!value.isZero()) {
                    sum.add(
                            FormTerm.wave(unit.multiply(k - polynomial.degree() / 2), BigFraction.of(j, order)),
                            BigFraction.of(plain(value.numerator()), plain(value.denominator())));
                }
            }
        }
        return sum.toForm();
    }

    private static java.math.BigInteger plain(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }
}
