package dev.qpump.limit.internal.closedform;

import static dev.qpump.symbolic.internal.algebra.RingsNumbers.monomial;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.qpump.exact.RationalVector;
import dev.qpump.pump.internal.stages.TreePolynomials.Coefficient;
import dev.qpump.symbolic.Polynomial.Term;
import dev.qpump.symbolic.internal.algebra.RingsNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The excess current of some stages as one differential form: the sum over the variables y of A dy / (y D), with a
 * polynomial A for each variable and link, and one denominator D. The form on a link is a combination of some basic
 * forms, one for each term of each stage and each terrace, so a link is given by its <em>column</em> of coefficients.
 */
final class CurrentForm {
    /** A product of powers times the change in a terrace's population, over the weight of the trees. */
    private record BasicForm(List<Integer> exponents, List<MultivariatePolynomial<Rational<BigInteger>>> numerators) {}

    /** A stage's own denominator, and for each terrace and variable the numerator of its population's change. */
    private record StagePart(
            List<Coefficient> terms,
            MultivariatePolynomial<Rational<BigInteger>> denominator,
            List<List<MultivariatePolynomial<Rational<BigInteger>>>> changes) {}

    private final int variableCount;
    private final IntegrationAllowance allowance;
    private final MultivariatePolynomial<Rational<BigInteger>> denominator;
    private final List<BasicForm> basicForms = new ArrayList<>();
    private final List<RationalVector> coefficients = new ArrayList<>();

    CurrentForm(List<StageForm> stages, int variableCount, IntegrationAllowance allowance) {
        this.allowance = allowance;
        this.variableCount = variableCount;
        List<StagePart> parts = new ArrayList<>();
        var multiple = zero().increment();
        for (StageForm stage : stages) {
            StagePart part = part(stage);
            parts.add(part);
            allowance.spend((double) multiple.size() * part.denominator.size());
            var common = MultivariateGCD.PolynomialGCD(multiple, part.denominator);
            multiple = allowance.multiply(multiple, MultivariateDivision.divideExact(part.denominator, common));
            IntegrationAllowance.requireDegree(multiple);
        }
        denominator = multiple;
        parts.forEach(this::addBasicForms);
    }

    /** With the terraces' weights m and their sum Z, a population m / Z has the derivative (m' Z - m Z') / Z^2. */
    private StagePart part(StageForm stage) {
        var trees = polynomial(stage.treeWeights());
        var sum = polynomial(stage.terraces());
        var weights =
                stage.terraces().stream().map(term -> polynomial(List.of(term))).toList();
        var own = allowance.multiply(trees, allowance.multiply(sum, sum));
        IntegrationAllowance.requireDegree(own);
        var changes = weights.stream()
                .map(weight -> IntStream.range(0, variableCount)
                        .mapToObj(
                                variable -> quotientRule(weight, sum, variable).multiply(stage.direction()))
                        .toList())
                .toList();
        return new StagePart(stage.trees(), own, changes);
    }

    private void addBasicForms(StagePart part) {
        var cofactor = MultivariateDivision.divideExact(denominator, part.denominator);
        for (int terrace = 1; terrace < part.changes.size(); terrace++) {
            var numerators = part.changes.get(terrace).stream()
                    .map(change -> allowance.multiply(change, cofactor))
                    .toList();
            for (Coefficient term : part.terms) {
                basicForms.add(new BasicForm(term.exponents(), numerators));
                coefficients.add(term.excesses().get(terrace));
            }
        }
    }

    /** Returns the form as a sum of a few columns, each times its pattern on the links. */
    List<ColumnPattern> patterns() {
        return ColumnPattern.of(coefficients);
    }

    /** Returns a column's polynomial A for each variable. */
    List<MultivariatePolynomial<Rational<BigInteger>>> numerators(List<BigFraction> column) {
        var numerators = Stream.generate(this::zero).limit(variableCount).toList();
        for (int k = 0; k < column.size(); k++) {
            if (column.get(k).signum() != 0) {
                BasicForm basic = basicForms.get(k);
                var factor = zero().add(monomial(column.get(k), basic.exponents));
                for (int variable = 0; variable < variableCount; variable++) {
                    numerators.get(variable).add(allowance.multiply(basic.numerators.get(variable), factor));
                }
            }
        }
        return numerators;
    }

    /** Returns whether the form is closed, so that its integral is the same for any slopes of the variables. */
    boolean isClosed(List<MultivariatePolynomial<Rational<BigInteger>>> numerators) {
        for (int one = 0; one < variableCount; one++) {
            for (int other = 0; other < one; other++) {
                if (!quotientRule(numerators.get(one), denominator, other)
                        .equals(quotientRule(numerators.get(other), denominator, one))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the numerator of y d/dy (a / b), which has the denominator b^2. */
    private MultivariatePolynomial<Rational<BigInteger>> quotientRule(
            MultivariatePolynomial<Rational<BigInteger>> a,
            MultivariatePolynomial<Rational<BigInteger>> b,
            int variable) {
        return allowance
                .multiply(a.derivative(variable), b)
                .subtract(allowance.multiply(a, b.derivative(variable)))
                .multiply(zero().createMonomial(variable, 1));
    }

    /** Returns the denominator where all variables are equal. */
    UnivariatePolynomial<Rational<BigInteger>> diagonalDenominator() {
        return diagonal(List.of(denominator));
    }

    /** Returns the sum of some polynomials where all variables are equal. */
    static UnivariatePolynomial<Rational<BigInteger>> diagonal(
            List<MultivariatePolynomial<Rational<BigInteger>>> polynomials) {
        var sum = UnivariatePolynomial.zero(Rings.Q);
        polynomials.forEach(each -> each.forEach(term -> sum.addMonomial(term.coefficient, term.totalDegree)));
        return sum;
    }

    private MultivariatePolynomial<Rational<BigInteger>> polynomial(List<Term> terms) {
        var sum = zero();
        terms.forEach(term -> sum.add(monomial(term.coefficient(), term.powers())));
        return sum;
    }

    private MultivariatePolynomial<Rational<BigInteger>> zero() {
        return RingsNumbers.zero(variableCount);
    }
}
