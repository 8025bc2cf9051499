package dev.qpump.protocol;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Decides whether a simple root of one trigonometric form is a root of another. Both are polynomials in one wave over a
 * cyclotomic field. The first is their gcd times a cofactor, and exactly one of those two vanishes at a simple root.
 */
final class CommonRoot {
    static final int MAX_ORDER = 20_000;
    static final int MAX_DEGREE = 2000;

    private final BigFraction unit;
    private final int order;
    private final AlgebraicNumberField<UnivariatePolynomial<Rational<BigInteger>>> field;

    private CommonRoot(Form first, Form second) {
        List<Term> terms = Stream.of(first, second)
                .flatMap(form -> form.terms().keySet().stream())
                .toList();
        java.math.BigInteger phases = java.math.BigInteger.ONE;
        java.math.BigInteger periods = java.math.BigInteger.ONE;
        java.math.BigInteger cycles = java.math.BigInteger.ZERO;
        for (Term term : terms) {
            phases = Fractions.lcm(phases, Fractions.denominator(term.phase()));
            periods = Fractions.lcm(periods, Fractions.denominator(term.frequency()));
            cycles = cycles.gcd(term.frequency().getNumerator());
        }
        unit = BigFraction.of(cycles, periods);
        double degree = 2 * Math.max(first.topFrequency(), second.topFrequency()) / unit.doubleValue();
        if (phases.doubleValue() > MAX_ORDER || degree > MAX_DEGREE) {
            throw new LimitException("an exact tie needs algebra past the limit: roots of unity of order " + MAX_ORDER
                    + ", and degree " + MAX_DEGREE);
        }
        order = Math.max(phases.intValue(), 2) == 2 ? 4 : phases.intValue();
        field = Rings.AlgebraicNumberField(cyclotomicPolynomial(order));
    }

    static boolean isAt(Instant instant, Form own, Form other) {
        CommonRoot algebra = new CommonRoot(own, other);
        var polynomial = algebra.polynomial(own);
        var common = UnivariateGCD.PolynomialGCD(polynomial, algebra.polynomial(other));
        if (common.degree() == 0 || common.degree() == polynomial.degree()) {
            return common.degree() > 0;
        }
        Form gcd = algebra.form(common);
        Form cofactor = algebra.form(UnivariateDivision.quotient(polynomial, common, true));
        for (int digits = Signs.FIRST_DIGITS; ; digits = Signs.nextDigits(digits)) {
            instant.narrow(digits);
            if (isAwayFromZero(cofactor, instant, digits)) {
                return true;
            }
            if (isAwayFromZero(gcd, instant, digits)) {
                return false;
            }
        }
    }

    private static boolean isAwayFromZero(Form complex, Instant instant, int digits) {
        Form timesI = complex.multiply(Form.of(Term.wave(BigFraction.ZERO, BigFraction.of(1, 4)), BigFraction.ONE));
        return Stream.of(complex, timesI)
                .anyMatch(
                        form -> form.over(instant.low(), instant.high(), digits).sign() != 0);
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

    private UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> polynomial(Form form) {
        int degree =
                form.terms().keySet().stream().mapToInt(this::exponent).max().orElse(0);
        var coefficients = field.createZeroesArray(2 * degree + 1);
        for (Map.Entry<Term, BigFraction> entry : form.terms().entrySet()) {
            Rational<BigInteger> value = Rings.Q.mk(
                    new BigInteger(Fractions.numerator(entry.getValue())),
                    new BigInteger(Fractions.denominator(entry.getValue())));
            coefficients[degree + exponent(entry.getKey())].addMonomial(
                    value, entry.getKey().phase().multiply(order).intValue());
        }
        return UnivariatePolynomial.create(field, coefficients);
    }

    private int exponent(Term term) {
        return term.frequency().divide(unit).intValue();
    }

    /** Returns the polynomial divided by the middle power of the wave, which moves no root. */
    private Form form(UnivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> polynomial) {
        Form.Sum sum = new Form.Sum();
        for (int k = 0; k <= polynomial.degree(); k++) {
            for (int j = 0; j <= polynomial.get(k).degree(); j++) {
                Rational<BigInteger> value = polynomial.get(k).get(j);
                if (!value.isZero()) {
                    sum.add(
                            Term.wave(unit.multiply(k - polynomial.degree() / 2), BigFraction.of(j, order)),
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
