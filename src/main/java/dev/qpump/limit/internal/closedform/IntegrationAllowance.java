package dev.qpump.limit.internal.closedform;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;

/** The work that one attempt at exact integration may take. It counts operations, so every machine gets as far. */
final class IntegrationAllowance {
    /** The limit on the degree of the integrand's denominator in each variable. */
    static final int MAX_DEGREE = 400;

    /** The limit on operations on exact numbers: a few seconds. */
    static final long MAX_OPERATIONS = 4_000_000;

    /** The attempt is past a limit. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super("past the limit of exact integration", null, false, false);
        }
    }

    private double left = MAX_OPERATIONS;

    void spend(double operations) {
        left -= operations;
        if (left < 0) {
            throw new Spent();
        }
    }

    /** Returns a new polynomial, and pays for it. */
    MultivariatePolynomial<Rational<BigInteger>> multiply(
            MultivariatePolynomial<Rational<BigInteger>> a, MultivariatePolynomial<Rational<BigInteger>> b) {
        spend((double) a.size() * b.size());
        return a.clone().multiply(b);
    }

    static void requireDegree(MultivariatePolynomial<?> polynomial) {
        if (polynomial.degreeMax() > MAX_DEGREE) {
            throw new Spent();
        }
    }
}
