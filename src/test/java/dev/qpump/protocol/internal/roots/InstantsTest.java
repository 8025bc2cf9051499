package dev.qpump.protocol.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.pump.Moment;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstantsTest {
    private static final BigFraction HALF = BigFraction.of(1, 2);

    private final WorkBudget budget = new WorkBudget();

    private Instant squareRootOf(BigFraction square) {
        NormalForm form = Elementary.power(NormalForm.TIME, 2).subtract(NormalForm.of(square));
        return Instant.rootOf(form, BigFraction.ZERO, BigFraction.ONE, 1, budget);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void aRootIsComparedExactlyWithFractionsInsideItsBracket(int side) {
        BigFraction root = Fractions.parse("0.61803398874989484820458683");
        BigFraction time = root.subtract(Fractions.parse("1e-30").multiply(side));
        assertThat(squareRootOf(root.pow(2)).compareTo(time)).isEqualTo(side);
    }

    @Test
    void aMomentIsOneStepOfTheLastDecimal() {
        assertThat(squareRootOf(HALF).moment(6))
                .isEqualTo(new Moment(Fractions.parse("0.707106"), Fractions.parse("0.707107")));
    }

    @Test
    void aRootLeavesAGapOnEachSideEvenWhereItsBracketFillsTheInterval() {
        Instant root = squareRootOf(HALF);
        assertThat(Timeline.between(List.of(root), root.low(), root.high())).containsExactly(root.low(), root.high());
    }

    @Test
    void aFractionOrABlurAtAnEndLeavesNoGapThere() {
        for (Instant instant : List.of(Instant.at(HALF, budget), Instant.blur(HALF, BigFraction.of(2, 3), budget))) {
            assertThat(Timeline.between(List.of(instant), instant.low(), instant.high()))
                    .isEmpty();
            assertThat(Timeline.between(List.of(instant), HALF, BigFraction.ONE))
                    .singleElement()
                    .matches(time -> time.compareTo(instant.high()) > 0);
            assertThat(Timeline.between(List.of(instant), BigFraction.ZERO, BigFraction.ONE))
                    .hasSize(2);
        }
    }

    @Test
    void twoSpellingsOfOneFunctionNeverCross() {
        NormalForm x = NormalForm.TIME.add(NormalForm.ONE);
        NormalForm zero = Elementary.tanh(x).multiply(Elementary.cosh(x)).subtract(Elementary.sinh(x));
        assertThat(RootIsolation.of(zero, BigFraction.ZERO, BigFraction.ONE, budget))
                .isEmpty();
    }
}
