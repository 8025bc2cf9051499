package dev.qpump.limit.internal.closedform;

import static dev.qpump.symbolic.internal.algebra.RingsNumbers.fraction;
import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.qpump.exact.RationalVector;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class HermiteProperties {
    private static final RationalVector UNIT =
            RationalVector.builder().add(0, BigFraction.ONE).build();

    private static UnivariatePolynomial<Rational<BigInteger>> polynomial(long... coefficients) {
        return UnivariatePolynomial.create(coefficients).mapCoefficients(Rings.Q, Rings.Q::mkNumerator);
    }

    private static UnivariatePolynomial<Rational<BigInteger>> positive(Random random) {
        return polynomial(random.longs(2 + random.nextInt(2), 1, 5).toArray());
    }

    private static BigFraction at(UnivariatePolynomial<Rational<BigInteger>> polynomial, int point) {
        return fraction(polynomial.evaluate(Rings.Q.valueOf(point)));
    }

    /** Integrates the derivative of a / b + log c. */
    @Property(seed = "1", tries = 40)
    void integrationUndoesDifferentiation(@ForAll Random random) {
        var a = positive(random).multiply(positive(random)).multiply(positive(random));
        var b = positive(random).square().multiply(positive(random));
        var c = positive(random).multiply(positive(random));
        var numerator = a.derivative()
                .multiply(b)
                .subtract(b.derivative().multiply(a))
                .multiply(c)
                .add(c.derivative().multiply(b).multiply(b));
        LogarithmicSum sum = new LogarithmicSum();
        sum.add(
                new HermiteReduction(b.clone().square().multiply(c))
                        .integrate(numerator)
                        .orElseThrow(),
                UNIT);
        assertThat(LogarithmicSum.rationalTotal(List.of(sum))).isEmpty();
        sum.add(new DefiniteIntegral(BigFraction.ZERO, Map.of(at(c, 0).divide(at(c, 1)), BigFraction.ONE)), UNIT);
        assertThat(LogarithmicSum.rationalTotal(List.of(sum)))
                .contains(UNIT.multiply(at(a, 1).divide(at(b, 1)).subtract(at(a, 0).divide(at(b, 0)))));
    }

    @Example
    void anArctangentIsNoFraction() {
        assertThat(new HermiteReduction(polynomial(1, 0, 1)).integrate(UnivariatePolynomial.one(Rings.Q)))
                .isEmpty();
    }
}
