package dev.qpump.limit.internal.closedform;

import static dev.qpump.symbolic.internal.algebra.RingsNumbers.fraction;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Integrates rational functions with one denominator from 0 to 1, where it has no root. Hermite's reduction, in Mack's
 * form, splits off the derivative of a rational function and leaves only simple poles. Those give logarithms of
 * fractions if their residues are rational.
 */
final class HermiteReduction {
    /** Factoring can take exponential time, so a denominator of a higher degree is taken as one factor. */
    private static final int MAX_FACTORED_DEGREE = 32;

    /**
     * Lowers every multiple pole by one order.
     *
     * @param repeated the part of the denominator beyond the first power of each factor
     * @param factors the factors that it holds, each once
     * @param others the rest of the square-free part
     * @param drag minus the square-free part times the logarithmic derivative of {@code repeated}
     * @param inverseDrag its inverse modulo {@code factors}
     */
    private record Step(
            UnivariatePolynomial<Rational<BigInteger>> repeated,
            UnivariatePolynomial<Rational<BigInteger>> factors,
            UnivariatePolynomial<Rational<BigInteger>> others,
            UnivariatePolynomial<Rational<BigInteger>> drag,
            UnivariatePolynomial<Rational<BigInteger>> inverseDrag) {}

    private final UnivariatePolynomial<Rational<BigInteger>> squareFree;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable List<UnivariatePolynomial<Rational<BigInteger>>> factors;

    HermiteReduction(UnivariatePolynomial<Rational<BigInteger>> denominator) {
        var repeated = monicGcd(denominator, denominator.derivative());
        squareFree = quotient(denominator, repeated);
        while (repeated.degree() > 0) {
            var next = monicGcd(repeated, repeated.derivative());
            var each = quotient(repeated, next);
            var drag = quotient(squareFree.clone().multiply(repeated.derivative()), repeated)
                    .negate();
            steps.add(new Step(repeated, each, quotient(squareFree, each), drag, inverse(drag, each)));
            repeated = next;
        }
    }

    /** Returns the integral, or nothing if some residue is not shown to be rational. */
    Optional<DefiniteIntegral> integrate(UnivariatePolynomial<Rational<BigInteger>> numerator) {
        BigFraction rational = BigFraction.ZERO;
        var rest = numerator;
        for (Step step : steps) {
            // With rest = b drag + c factors, the integrand is (b / repeated)' plus one with fewer repeats.
            var b = remainder(remainder(rest, step.factors).multiply(step.inverseDrag), step.factors);
            var c = quotient(rest.clone().subtract(b.clone().multiply(step.drag)), step.factors);
            rational =
                    rational.add(at(b, 1).divide(at(step.repeated, 1))).subtract(at(b, 0).divide(at(step.repeated, 0)));
            rest = c.subtract(b.derivative().multiply(step.others));
        }
        var polynomialPart = quotient(rest, squareFree);
        for (int power = 0; power <= polynomialPart.degree(); power++) {
            rational = rational.add(fraction(polynomialPart.get(power)).divide(power + 1));
        }
        BigFraction rationalPart = rational;
        return logarithms(remainder(rest, squareFree))
                .map(logarithms -> new DefiniteIntegral(rationalPart, logarithms));
    }

    /** The residue is the numerator over the denominator's derivative, and must be one fraction on each factor. */
    private Optional<Map<BigFraction, BigFraction>> logarithms(UnivariatePolynomial<Rational<BigInteger>> numerator) {
        Map<BigFraction, BigFraction> logarithms = new HashMap<>();
        if (numerator.isZero()) {
            return Optional.of(logarithms);
        }
        for (var factor : factors()) {
            var above = remainder(numerator, factor);
            var below = remainder(squareFree.derivative(), factor);
            Rational<BigInteger> residue = above.lc().divide(below.lc());
            if (!below.multiply(residue).equals(above)) {
                return Optional.empty();
            }
            logarithms.merge(at(factor, 1).divide(at(factor, 0)), fraction(residue), BigFraction::add);
        }
        return Optional.of(logarithms);
    }

    private List<UnivariatePolynomial<Rational<BigInteger>>> factors() {
        if (factors == null) {
            factors = squareFree.degree() > MAX_FACTORED_DEGREE
                    ? List.of(squareFree)
                    : UnivariateFactorization.Factor(squareFree.clone()).factors;
        }
        return factors;
    }

    private static BigFraction at(UnivariatePolynomial<Rational<BigInteger>> polynomial, int point) {
        return fraction(polynomial.evaluate(Rings.Q.valueOf(point)));
    }

    private static UnivariatePolynomial<Rational<BigInteger>> inverse(
            UnivariatePolynomial<Rational<BigInteger>> value, UnivariatePolynomial<Rational<BigInteger>> modulus) {
        var gcdAndFactors = UnivariateGCD.PolynomialExtendedGCD(remainder(value, modulus), modulus.clone());
        return quotient(gcdAndFactors[1], gcdAndFactors[0]);
    }

    static UnivariatePolynomial<Rational<BigInteger>> monicGcd(
            UnivariatePolynomial<Rational<BigInteger>> a, UnivariatePolynomial<Rational<BigInteger>> b) {
        return UnivariateGCD.PolynomialGCD(a.clone(), b.clone()).monic();
    }

    static UnivariatePolynomial<Rational<BigInteger>> quotient(
            UnivariatePolynomial<Rational<BigInteger>> a, UnivariatePolynomial<Rational<BigInteger>> b) {
        return UnivariateDivision.quotient(a.clone(), b, false);
    }

    private static UnivariatePolynomial<Rational<BigInteger>> remainder(
            UnivariatePolynomial<Rational<BigInteger>> a, UnivariatePolynomial<Rational<BigInteger>> b) {
        return UnivariateDivision.remainder(a.clone(), b, false);
    }
}
