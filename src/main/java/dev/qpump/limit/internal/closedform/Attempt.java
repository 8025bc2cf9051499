package dev.qpump.limit.internal.closedform;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.qpump.limit.Passage.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An attempt to integrate some stages together.
 *
 * @param finding what came of it
 * @param sum the excess, if it is fractions and logarithms of fractions
 */
record Attempt(Finding finding, Optional<LogarithmicSum> sum) {
    static Attempt failed(Finding finding) {
        return new Attempt(finding, Optional.empty());
    }

    /** Integrates link by link, once for all links with proportional columns. It stops at the first that fails. */
    static Attempt of(CurrentForm form, Allowance allowance, Finding ifRational) {
        LogarithmicSum sum = new LogarithmicSum();
        Map<List<BigFraction>, Integral> integrals = new HashMap<>();
        Map<UnivariatePolynomial<Rational<BigInteger>>, HermiteReduction> reductions = new HashMap<>();
        var denominator = form.diagonalDenominator();
        for (int link : form.links()) {
            List<BigFraction> column = form.column(link);
            BigFraction scale = column.stream()
                    .filter(each -> each.signum() != 0)
                    .findFirst()
                    .orElseThrow();
            List<BigFraction> scaled =
                    column.stream().map(each -> each.divide(scale)).toList();
            Integral integral = integrals.get(scaled);
            if (integral == null) {
                var numerators = form.numerators(scaled);
                if (!form.isClosed(numerators)) {
                    return failed(Finding.NO_SIMPLE_RATIO);
                }
                // The form has dy / y, and every numerator is a multiple of y.
                var numerator = CurrentForm.diagonal(numerators).shiftLeft(1);
                var common = HermiteReduction.monicGcd(denominator, numerator);
                var reduced = HermiteReduction.quotient(denominator, common);
                allowance.spend((double) reduced.degree() * reduced.degree());
                integral = reductions
                        .computeIfAbsent(reduced, HermiteReduction::new)
                        .integrate(HermiteReduction.quotient(numerator, common))
                        .orElse(null);
                if (integral == null) {
                    return failed(Finding.LOGARITHM);
                }
                integrals.put(scaled, integral);
            }
            // Away from the meeting the variables fall from 1 to 0.
            sum.add(link, scale.negate(), integral);
        }
        boolean isRational = LogarithmicSum.rationalTotal(List.of(sum)).isPresent();
        return new Attempt(isRational ? ifRational : Finding.LOGARITHM, Optional.of(sum));
    }
}
