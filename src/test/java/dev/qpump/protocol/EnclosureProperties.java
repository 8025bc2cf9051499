package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;

/** The normal form keeps a function's values, and both interval arithmetics enclose them. */
class EnclosureProperties {
    record Formula(String text, DoubleUnaryOperator value) {
        Formula inside(String pattern, DoubleUnaryOperator outer) {
            return new Formula(pattern.replace("#", text), value.andThen(outer));
        }
    }

    @Provide
    Arbitrary<Formula> formulas() {
        Arbitrary<Formula> waves = Combinators.combine(
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.integers().between(-9, 9),
                        Arbitraries.of(1, 3, 7, 8, 30))
                .as((cycles, shift, parts) -> new Formula(
                        "cos(2*pi*(" + cycles + "*t + " + shift + "/" + parts + "))",
                        t -> Math.cos(2 * Math.PI * (cycles * t + (double) shift / parts))));
        Arbitrary<Formula> leaves = Arbitraries.oneOf(
                waves, Arbitraries.of(new Formula("t", t -> t), new Formula("sqrt(15)/7", t -> Math.sqrt(15) / 7)));
        return Arbitraries.recursive(
                () -> leaves,
                inner -> Combinators.combine(
                                inner, leaves, Arbitraries.integers().between(0, 9))
                        .as(EnclosureProperties::grow),
                1,
                3);
    }

    private static Formula grow(Formula a, Formula b, int kind) {
        Formula sum = new Formula(
                "(" + a.text + " - " + b.text + ")", t -> a.value.applyAsDouble(t) - b.value.applyAsDouble(t));
        return switch (kind) {
            case 0 ->
                new Formula(
                        "(" + a.text + " * " + b.text + ")", t -> a.value.applyAsDouble(t) * b.value.applyAsDouble(t));
            case 1 -> sum.inside("sin(#)", Math::sin);
            case 2 -> sum.inside("cos(#)", Math::cos);
            case 3 -> sum.inside("exp(#/4)", x -> Math.exp(x / 4));
            case 4 -> sum.inside("tanh(#)", Math::tanh);
            case 5 -> sum.inside("log(9 + #)", x -> Math.log(9 + x));
            case 6 -> sum.inside("((9 + #)^(1/3))", x -> Math.cbrt(9 + x));
            case 7 -> sum.inside("(1/(9 + #))", x -> 1 / (9 + x));
            case 8 -> sum.inside("abs(#)", Math::abs);
            default -> sum;
        };
    }

    @Property(seed = "6", tries = 120, edgeCases = EdgeCasesMode.NONE)
    void enclosuresHoldTheValueAndItsDerivative(
            @ForAll("formulas") Formula formula, @ForAll @IntRange(min = 1, max = 1008) int step) {
        BigFraction time = BigFraction.of(step, 1009);
        PiecewiseForm function = TimeFunction.parse(formula.text).piecewise();
        NormalForm form = function.form(function.pieceAt(time));
        double t = time.doubleValue();
        DecimalInterval fine = Calculus.at(form, time).over(time, time, 90);
        assertThat(fine.low().doubleValue()).isCloseTo(formula.value.applyAsDouble(t), Offset.offset(1e-11));
        assertThat(fine.high().subtract(fine.low())).isLessThan(new BigDecimal("1e-80"));
        for (BigFraction radius : new BigFraction[] {BigFraction.ZERO, BigFraction.of(1, 1009)}) {
            DoubleInterval range = form.over(DoubleInterval.of(time.subtract(radius), time.add(radius)));
            DecimalInterval coarse = form.over(time.subtract(radius), time.add(radius), 30);
            assertThat(fine.low())
                    .isGreaterThanOrEqualTo(new BigDecimal(range.low()))
                    .isGreaterThanOrEqualTo(coarse.low().subtract(new BigDecimal("1e-80")));
            assertThat(fine.high())
                    .isLessThanOrEqualTo(new BigDecimal(range.high()))
                    .isLessThanOrEqualTo(coarse.high().add(new BigDecimal("1e-80")));
        }
        double slope = (formula.value.applyAsDouble(t + 1e-7) - formula.value.applyAsDouble(t - 1e-7)) / 2e-7;
        assertThat(form.derivative().over(DoubleInterval.of(time, time)).middle())
                .isCloseTo(slope, Offset.offset(1e-4));
    }
}
