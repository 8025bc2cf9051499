package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.costOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.pump.Moment;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkBudgetTest {
    private static boolean affords(WorkBudget budget, boolean matters, long units) {
        try {
            return budget.ask(matters, () -> {
                budget.spend(units);
                return true;
            });
        } catch (Unresolved e) {
            return false;
        }
    }

    @Test
    void briefTriesGetAHundredthEachAndAFifthTogetherUntilTheFocusChanges() {
        WorkBudget budget = new WorkBudget();
        long hundredth = WorkBudget.UNITS / 100;
        assertThat(affords(budget, false, hundredth + 1)).isFalse();
        for (int tries = 0; tries < 20; tries++) {
            assertThat(affords(budget, false, hundredth)).isTrue();
        }
        assertThat(affords(budget, false, 1)).isFalse();
        assertThat(affords(budget, true, hundredth)).isTrue();

        budget.focusOn(List.of());
        assertThat(affords(budget, false, hundredth)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 1/5, false", "0, 1/4, true", "1/3, 2/5, true", "1/2, 1, true", "3/5, 1, false", "0, 1, true"})
    void anIntervalMattersIfItTouchesTheFocus(String from, String to, boolean matters) {
        WorkBudget budget = new WorkBudget();
        assertThat(budget.matters(Fractions.parse(from), Fractions.parse(to))).isTrue();
        budget.focusOn(List.of(new Moment(BigFraction.of(1, 4), BigFraction.of(1, 2))));
        assertThat(budget.matters(Fractions.parse(from), Fractions.parse(to))).isEqualTo(matters);
    }

    @Test
    void plainSignsAreKnownEvenWhenNothingIsLeft() {
        WorkBudget budget = new WorkBudget();
        budget.spend(WorkBudget.UNITS);
        assertThat(ConstantSigns.of(NormalForm.ONE.negate(), budget)).isEqualTo(-1);
        assertThat(ConstantSigns.of(NormalForm.PI.subtract(NormalForm.ONE), budget))
                .isEqualTo(1);
        NormalForm tiny = NormalForm.PI.subtract(NormalForm.of(Fractions.parse("3.14159265358979323846")));
        assertThatThrownBy(() -> ConstantSigns.of(tiny, budget)).isInstanceOf(Unresolved.class);
        assertThat(ConstantSigns.of(tiny, new WorkBudget())).isEqualTo(1);
    }

    @Test
    void theLadderOfDigitsEndsAtItsLastRung() {
        assertThat(DigitLadder.next(120, 360)).isEqualTo(360);
        assertThatThrownBy(() -> DigitLadder.next(360, 360)).isInstanceOf(Unresolved.class);
    }

    @Test
    void onlyWhatBriefTriesSpendCountsAgainstThem() {
        WorkBudget budget = new WorkBudget();
        assertThat(affords(budget, true, WorkBudget.UNITS / 4)).isTrue();
        assertThat(IntStream.range(0, 45)
                        .filter(k -> affords(budget, false, WorkBudget.UNITS / 200))
                        .count())
                .isEqualTo(40);
    }

    @Test
    void aQuestionInsideAnotherHasItsShare() {
        WorkBudget budget = WorkBudget.forReading();
        assertThat(affords(budget, true, WorkBudget.UNITS / 10 + 1)).isFalse();
        assertThat(budget.ask(true, () -> affords(budget, false, WorkBudget.UNITS / 10)))
                .isTrue();
    }

    @Test
    void anEnclosureCostsHalfTheSquareOfItsGuardedDigitsForEachTerm() {
        assertThat(costOf(budget -> budget.enclose(form("1 + cos(2*pi*t)"), BigFraction.ZERO, BigFraction.ONE, 30)))
                .isEqualTo(3 * 40 * 40 / 2);
    }

    @Test
    void aFormIsGivenUpWithItsNegativeUntilTheFocusChanges() {
        WorkBudget budget = new WorkBudget();
        Instant half = Instant.at(fraction("1/2"), budget);
        budget.giveUpOn(form("t - 1/2"));
        assertThatThrownBy(() -> half.sign(form("t - 1/2"))).isInstanceOf(Unresolved.class);
        assertThatThrownBy(() -> half.sign(form("1/2 - t"))).isInstanceOf(Unresolved.class);
        budget.focusOn(List.of());
        assertThat(half.sign(form("t - 1/2"))).isZero();
    }
}
