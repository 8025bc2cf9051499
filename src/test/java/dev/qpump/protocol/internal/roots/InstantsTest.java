package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.at;
import static dev.qpump.protocol.internal.roots.Instants.onlyRoot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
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

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void rootsThatDoublesCannotSeparateAreOrdered(int side) {
        Instant other = squareRootOf(HALF.subtract(fraction("1e-60").multiply(side)));
        assertThat(Integer.signum(squareRootOf(HALF).compareWith(other))).isEqualTo(side);
    }

    @Test
    void aMomentIsOneStepEvenIfTheBracketHoldsAnother() {
        Instant root = squareRootOf(fraction("1/4").add(fraction("1e-40")));
        assertThat(root.moment(3)).isEqualTo(new Moment(HALF, fraction("0.501")));
        assertThat(at("1/3").moment(3)).isEqualTo(Moment.at(fraction("1/3")));
        assertThat(Instant.blur(fraction("1/3"), fraction("2/3"), budget).moment(1))
                .isEqualTo(new Moment(fraction("0.3"), fraction("0.7")));
    }

    @Test
    void aCopyNarrowsAlone() {
        Instant root = squareRootOf(HALF);
        Instant copy = root.copy(new WorkBudget());
        copy.narrow(100);
        assertThat(copy.high().subtract(copy.low())).isLessThanOrEqualTo(fraction("1e-100"));
        assertThat(HALF).isStrictlyBetween(copy.low().pow(2), copy.high().pow(2));
        assertThat(root.high().subtract(root.low())).isBetween(fraction("1e-20"), fraction("1e-12"));
    }

    @Test
    void onlyTheStartOfThePeriodIsApproachedAsItsEnd() {
        assertThat(at("0").approachedFrom(Instant.BEFORE).low()).isEqualTo(BigFraction.ONE);
        assertThat(at("0").approachedFrom(Instant.AFTER).low()).isEqualTo(BigFraction.ZERO);
        assertThat(at("1/2").approachedFrom(Instant.BEFORE).low()).isEqualTo(HALF);
    }

    @Test
    void aBlurAnswersOnlyWhatHoldsThroughout() {
        Instant blur = Instant.blur(HALF, HALF.add(fraction("1e-30")), budget);
        assertThat(blur.compareTo(fraction("0.4"))).isEqualTo(1);
        assertThat(blur.compareTo(fraction("0.6"))).isEqualTo(-1);
        assertThat(blur.sign(form("t - 1/2 - 2e-30"))).isEqualTo(-1);
        assertThat(blur.exactTime()).isNull();
        assertThatThrownBy(() -> blur.compareTo(HALF)).isInstanceOf(Unresolved.class);
        assertThatThrownBy(() -> blur.sign(form("t - 1/2 - 5e-31"))).isInstanceOf(Unresolved.class);
    }

    @Test
    void aTimelineMergesEqualTimesAndBlursThoseItCannotOrder() {
        Instant root = squareRootOf(HALF);
        List<Instant> sorted = Timeline.sorted(List.of(
                root,
                at("1/2"),
                onlyRoot("4*t^4 - 1", "0", "1"),
                at("1/2"),
                Instant.blur(fraction("0.1"), fraction("0.3"), budget),
                at("0.2"),
                Instant.blur(fraction("0.1"), fraction("0.4"), budget),
                at("0.1")));
        assertThat(sorted)
                .map(instant -> instant.moment(2))
                .containsExactly(
                        new Moment(fraction("0.1"), fraction("0.4")),
                        Moment.at(HALF),
                        new Moment(fraction("0.7"), fraction("0.71")));
    }

    @Test
    void aFractionInABracketIsMergedOnlyIfItIsTheRoot() {
        Instant root = squareRootOf(HALF);
        Instant end = Instant.at(root.low(), budget);
        assertThat(Timeline.sorted(List.of(root, end))).containsExactly(end, root);
        Instant inner = squareRootOf(HALF.add(fraction("1e-40")));
        Instant later = Instant.at(fraction("0.70710678118654752440084437"), budget);
        Instant hidden = squareRootOf(later.low().pow(2));
        assertThat(Timeline.sorted(List.of(later, inner))).containsExactly(inner, later);
        assertThat(Timeline.sorted(List.of(hidden, later))).containsExactly(later);
        Instant fresh = squareRootOf(HALF);
        Instant start = Instant.at(fresh.low(), budget);
        assertThat(Timeline.sorted(List.of(start, fresh))).containsExactly(start, fresh);
        assertThat(Timeline.sorted(List.of(at("1/2"), squareRootOf(fraction("1/4")))))
                .hasSize(1);
    }
}
