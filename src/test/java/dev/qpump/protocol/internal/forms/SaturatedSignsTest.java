package dev.qpump.protocol.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaturatedSignsTest {
    private static final NormalForm X = NormalForm.line(BigFraction.of(50), BigFraction.ONE);

    /** For large x, tanh(x)^n is 1 - 2n exp(-2x), up to terms in exp(-4x). */
    @ParameterizedTest
    @ValueSource(ints = {-3, -2, -1, 1, 2, 3, 4, 5, 7})
    void aPowerOfASaturatedFunctionKeepsItsTail(int power) {
        NormalForm excess = Elementary.power(Elementary.tanh(X), power).subtract(NormalForm.ONE);
        NormalForm unit = Elementary.exp(X.scale(BigFraction.of(-2)));
        for (int sign : new int[] {-1, 1}) {
            NormalForm form = excess.add(unit.scale(BigFraction.of(2 * power + sign)));
            assertThat(form.signOver(DoubleInterval.at(0.5))).isEqualTo(sign);
        }
    }

    @Test
    void theSignEquivalentOfADifferenceHasItsSign() {
        List<UnaryOperator<NormalForm>> functions = List.of(
                Elementary::tanh,
                Elementary::atan,
                Elementary::erf,
                Elementary::exp,
                Elementary::log,
                x -> Elementary.root(x, 2),
                x -> Elementary.root(x, 3));
        NormalForm rising = NormalForm.line(BigFraction.of(1, 7), BigFraction.ONE);
        NormalForm falling = NormalForm.line(BigFraction.of(8, 7), BigFraction.of(-1));
        for (int f = 0; f < functions.size(); f++) {
            for (int g = 0; g < functions.size(); g++) {
                NormalForm form =
                        functions.get(f).apply(rising).subtract(functions.get(g).apply(falling));
                assertThat(form.signEquivalent().isLinear())
                        .as("%d against %d", f, g)
                        .isEqualTo(f == g);
                for (double time : new double[] {0.1, 0.48, 0.52, 0.9}) {
                    DoubleInterval at = DoubleInterval.at(time);
                    assertThat(form.signEquivalent().signOver(at))
                            .isEqualTo(form.over(at).sign());
                }
            }
        }
    }
}
