package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class TimeFunctionTest {
    private static List<TimeFunction> values(String... texts) {
        return Stream.of(texts).map(TimeFunction::parse).toList();
    }

    @Test
    void aSumKeepsItsPartsAndTheirSpelling() {
        TimeFunction sum = TimeFunction.parse("2*x")
                .add(TimeFunction.of(BigFraction.of(1, 3)).add(TimeFunction.parse("0.50")));
        assertThat(sum).isEqualTo(TimeFunction.parse("5/6 + x + x")).hasToString("2*x + 1/3 + 0.5");
        assertThat(sum.summands()).isEqualTo(values("2*x", "1/3", "1/2"));
        assertThat(sum.isExpression()).isTrue();
        assertThat(sum.isConstant()).isTrue();
        assertThat(sum.rationalValue()).isEmpty();
    }

    @Test
    void onlyAConstantShiftLeavesATableATable() {
        TimeFunction steps = TimeFunction.steps(values("1", "2"));
        TimeFunction shifted =
                TimeFunction.parse("10").add(TimeFunction.parse("x")).add(steps);
        assertThat(shifted.steps().orElseThrow().values()).containsExactlyElementsOf(values("11 + x", "12 + x"));
        assertThat(shifted.frames()).isEmpty();
        assertThat(shifted.isExpression()).isFalse();
        assertThat(shifted).hasToString("steps");
        assertThat(TimeFunction.parse("t").add(steps).steps()).isEmpty();
        assertThat(TimeFunction.keyframes(values("1", "2"))).hasToString("keyframes");
        assertThat(TimeFunction.keyframes(values("1", "2")).steps()).isEmpty();
    }

    @Test
    void theValueAtAJumpIsTheOneAfterIt() {
        TimeFunction steps = TimeFunction.steps(values("1", "2"));
        assertThat(steps.approximateAt(Math.nextDown(0.5))).isCloseTo(1, within(1e-12));
        assertThat(steps.approximateAt(0.5)).isCloseTo(2, within(1e-12));
    }

    @Test
    void theSymbolsOfAllPiecesAreFound() {
        assertThat(TimeFunction.steps(values("1", "cos(y)", "x")).freeSymbols()).containsExactly("x", "y");
    }

    @Test
    void aSettingReachesEveryKindOfSubexpressionAndTable() {
        ModelBuilder builder = Model.builder().parameter("A", "x + 1");
        Parameters parameters = builder.parameters();
        List<TimeFunction> table = List.of(parameters.parse("A"), parameters.parse("0"));
        Model model = builder.node("a", "-x + 8/x + x^x + max(0, A)*x")
                .node("b", "cos(2*pi*t)")
                .link("f", "a", "b", TimeFunction.keyframes(table), BigFraction.ONE)
                .link("s", "a", "b", parameters.parse("x").add(TimeFunction.steps(table)), BigFraction.ONE)
                .build();
        Model set = model.with(Map.of("x", BigFraction.of(2)));
        assertThat(set.energies().get(0).rationalValue()).contains(BigFraction.of(12));
        assertThat(set.energies().get(1)).isSameAs(model.energyOf(1).orElseThrow());
        assertThat(set.barriers())
                .containsExactly(TimeFunction.keyframes(values("3", "0")), TimeFunction.steps(values("5", "2")));
    }
}
