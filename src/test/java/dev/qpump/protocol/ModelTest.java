package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.BadInputException;
import dev.qpump.pump.Pump;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    private static Model withBarriers(String... barriers) {
        ModelBuilder builder = Model.builder().node("1", "cos(2*pi*t)").node("2", "0");
        for (int link = 0; link < barriers.length; link++) {
            builder.link("l" + link, "1", "2", barriers[link]);
        }
        return builder.build();
    }

    private static Model gated() {
        ModelBuilder builder = Model.builder().parameter("A", "2").parameter("gate", "A*sin(2*pi*t)");
        Parameters parameters = builder.parameters();
        TimeFunction stepped = TimeFunction.steps(List.of(parameters.parse("A"), parameters.parse("-1")));
        return builder.node("1", "cos(2*pi*t)")
                .node("2", "0")
                .link("a", "1", "2", "gate")
                .link("b", "2", "1", "1")
                .link("c", "2", "1", "level + 0*sqrt(A)")
                .link("d", "2", "1", parameters.parse("9").add(stepped), BigFraction.ONE)
                .build();
    }

    @Test
    void settingANameReadsTheFunctionsAgainAndRegroups() {
        Model model = gated();
        assertThat(model.freeSymbols()).containsExactly("level");
        Model filled = model.with("level", "A/2");
        assertThat(Pump.of(filled.itinerary()).current()).hasToString("{a: 1, b: 1/2, c: 1/2}");
        Model raised = filled.with(Map.of("A", BigFraction.of(3)));
        assertThat(Pump.of(raised.itinerary()).current()).hasToString("{a: 1, b: 1}");
        assertThat(raised.barrierOf(3).orElseThrow().approximateAt(0.1)).isCloseTo(12, within(1e-9));
        assertThat(raised.parameters()).hasToString("{A=3, gate=A*sin(2*pi*t), level=A/2}");
        assertThat(raised.energyOf(0).orElseThrow()).isSameAs(model.energyOf(0).orElseThrow());
        assertThat(filled.with("A", "x").freeSymbols()).containsExactly("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaet  | 1       | no parameter or free symbol 'gaet'; did you mean 'gate'?
            A     | -1      | the barrier of link 'c'
            A     | gate    | refers to itself
            level | t       | not periodic
            level | 1 +     | the value of 'level'
            t     | 1       | reserved
            """)
    void aFaultySettingIsRefusedWithItsCause(String name, String value, String cause) {
        assertThatThrownBy(() -> gated().with(name, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void newFunctionNamesStayFreeForParametersAndSymbols() {
        Model model = Model.builder()
                .parameter("sign", "-1")
                .node("1", "2 sign + floor")
                .build();
        assertThat(model.energyOf(0).orElseThrow()).isEqualTo(TimeFunction.parse("floor - 2"));
    }

    @Test
    void aBareTimeIsNotPeriodicEvenAfterItsSawtooth() {
        assertThatThrownBy(() -> withBarriers("mod(t, 1)", "t")).hasMessageContaining("link 'l1' is not periodic");
    }

    @Test
    void functionsThatOnlyLookEqualAreNamed() {
        assertThat(withBarriers("atan(2) + atan(1/2)", "0", "pi/2").unprovedEqualities())
                .singleElement()
                .asString()
                .contains("barriers of links 'l0' and 'l2' look equal");
        assertThat(withBarriers("atan(A^2) + atan(1/A^2)", "pi/2").unprovedEqualities())
                .hasSize(1);
    }

    @Test
    void functionsThatDifferOnlyLittleOrRarelyAreNot() {
        Model model = withBarriers(
                "1",
                "tanh(900 + cos(2*pi*t))",
                "tanh(900 + sin(2*pi*t))",
                "1 + max(0, exp(cos(2*pi*t)) - 2.718)",
                "max(A, B)",
                "A",
                "B",
                "abs(A)",
                "max(A, 100)",
                "100");
        assertThat(model.network().barrierGroups().count()).isEqualTo(10);
        assertThat(model.unprovedEqualities()).isEmpty();
    }

    @Test
    void stepsHoldRoundThePeriod() {
        TimeFunction steps = TimeFunction.steps(
                Map.of(BigFraction.of(1, 4), TimeFunction.parse("1"), BigFraction.of(3, 4), TimeFunction.parse("-1")));
        assertThat(steps).isEqualTo(TimeFunction.parse("-sign(cos(2*pi*t))"));
        assertThat(steps.approximateAt(0.25)).isCloseTo(1, within(1e-9));
        assertThat(TimeFunction.parse("2").add(steps).steps().orElseThrow().values())
                .containsExactly(TimeFunction.parse("3"), TimeFunction.parse("1"));
        assertThatThrownBy(() -> TimeFunction.steps(List.of(TimeFunction.parse("t"))))
                .hasMessageContaining("step value 't' must not depend on t");
    }

    @Test
    void smoothPiecesShareTheFractionOfOneJumpAndKeepNearOnesApart() {
        Model model = withBarriers(
                "sign(cos(2*pi*t) - 0.3)", "floor(exp(cos(2*pi*t) - 0.3))", "sign(cos(2*pi*t) - 0.3 + 1e-30)");
        int decimals = model.decimalsThatPartJumps();
        List<BigFraction> firstJumps = model.barriers().stream()
                .map(barrier -> barrier.smoothPieces(decimals).stream()
                        .map(Piece::end)
                        .filter(end -> end.doubleValue() > 0.2)
                        .findFirst()
                        .orElseThrow())
                .toList();
        assertThat(firstJumps.get(0)).isEqualTo(firstJumps.get(1)).isLessThan(firstJumps.get(2));
        assertThat(firstJumps.get(0).doubleValue()).isCloseTo(Math.acos(0.3) / (2 * Math.PI), within(1e-15));
    }
}
