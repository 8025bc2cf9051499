package dev.qpump.limit.internal.closedform;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.qpump.limit.Passage.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An attempt to integrate some stages together.
 *
 * @param finding what came of it
 * @param sum the excess, if it is fractions and logarithms of fractions
 */
record IntegrationAttempt(Finding finding, Optional<LogarithmicSum> sum) {
    static IntegrationAttempt failed(Finding finding) {
        return new IntegrationAttempt(finding, Optional.empty());
    }

    /** Integrates one column after another, and stops at the first that fails. */
    static IntegrationAttempt of(CurrentForm form, IntegrationAllowance allowance, Finding ifRational) {
        LogarithmicSum sum = new LogarithmicSum();
        Map<UnivariatePolynomial<Rational<BigInteger>>, HermiteReduction> reductions = new HashMap<>();
        var denominator = form.diagonalDenominator();
        for (ColumnPattern part : form.patterns()) {
            var numerators = form.numerators(part.column());
            if (!form.isClosed(numerators)) {
                return failed(Finding.NO_SIMPLE_RATIO);
            }
            // The form has dy / y, and every numerator is a multiple of y, which the shift divides by.
            var numerator = CurrentForm.diagonal(numerators).shiftLeft(1);
            var common = HermiteReduction.monicGcd(denominator, numerator);
            var reduced = HermiteReduction.quotient(denominator, common);
            allowance.spend((double) reduced.degree() * reduced.degree());
            Optional<DefiniteIntegral> integral = reductions
                    .computeIfAbsent(reduced, HermiteReduction::new)
                    .integrate(HermiteReduction.quotient(numerator, common));
            if (integral.isEmpty()) {
                return failed(Finding.LOGARITHM);
            }
            // Away from the meeting the variables fall from 1 to 0.
            sum.add(integral.get(), part.pattern().negate());
        }
        boolean isRational = LogarithmicSum.rationalTotal(List.of(sum)).isPresent();
        return new IntegrationAttempt(isRational ? ifRational : Finding.LOGARITHM, Optional.of(sum));
    }
}
