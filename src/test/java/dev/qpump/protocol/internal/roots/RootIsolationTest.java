package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.costOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.Forms;
import dev.qpump.protocol.internal.forms.NormalForm;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootIsolationTest {
    private static List<Instant> roots(NormalForm form, WorkBudget budget) {
        return RootIsolation.of(form, BigFraction.ZERO, BigFraction.ONE, budget);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t                                    | 0
            2 - 2*t                              | 1
            sin(4*pi*t)                          | 0 1/4 1/2 3/4 1
            1 + cos(6*pi*t)                      | 1/6 1/2 5/6
            (t - 1/3)*(t - 1/3)*(t - 2/3)        | 1/3 2/3
            (t - 1/3)*(t - 1/3 - 1e-6)           | 1/3 1000003/3000000
            exp(t - 1/3) - t - 2/3               | 1/3
            sin(t - 1/3) - t + 1/3               | 1/3
            sqrt(t) - 2*t                        | 0 1/4
            """)
    void crossingsTouchesAndEndsAreFoundInOrder(String text, String times) {
        List<Instant> roots = roots(form(text), new WorkBudget());
        List<BigFraction> expected =
                Stream.of(times.split(" ")).map(Forms::fraction).toList();
        assertThat(roots).hasSameSizeAs(expected);
        for (int k = 0; k < roots.size(); k++) {
            assertThat(roots.get(k).compareTo(expected.get(k))).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "t + 1e-30, 0",
        "t - 1 - 1e-30, 0",
        "0, 0",
        "pi - 3, 0",
        "1 + 1e-30 + cos(6*pi*t), 0",
        "1 - 1e-30 + cos(6*pi*t), 6"
    })
    void nearMissesAreCountedExactly(String text, int count) {
        assertThat(roots(form(text), new WorkBudget())).hasSize(count).noneMatch(Instant::isBlur);
    }

    @Test
    void anOrdinarySearchIsFree() {
        assertThat(costOf(budget ->
                        assertThat(roots(form("cos(6*pi*t) - 1/3"), budget)).hasSize(6)))
                .isZero();
    }

    @Test
    void whatTheBudgetLeavesOpenIsABlurAroundTheTrouble() {
        WorkBudget spent = new WorkBudget();
        spent.spend(WorkBudget.UNITS);
        assertThat(roots(form("(t^2 - 1/5)^2 + 1e-30"), spent)).singleElement().satisfies(blur -> {
            assertThat(blur.isBlur()).isTrue();
            assertThat(fraction("1/5")).isBetween(blur.low().pow(2), blur.high().pow(2));
            assertThat(blur.high().subtract(blur.low())).isLessThan(fraction("1e-6"));
        });
    }

    @Test
    void aKinkAtARootBecomesANarrowBlur() {
        assertThat(roots(Elementary.abs(form("t - 1/3")), new WorkBudget()))
                .singleElement()
                .satisfies(blur -> {
                    assertThat(fraction("1/3")).isStrictlyBetween(blur.low(), blur.high());
                    assertThat(blur.high().subtract(blur.low())).isBetween(fraction("1e-14"), fraction("1e-12"));
                });
    }
}
