package dev.qpump.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.Prefactors;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Adiabatic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The population moves at t = 1/4 and 3/4, so the current is 1 while b lies between the two values of a there. */
class SweepTest {
    private static Model model(String a, String b) {
        return Model.builder()
                .parameter("p", "1")
                .parameter("q", "2")
                .node("1", "cos(2*pi*t)")
                .node("2", "0")
                .link("a", "1", "2", a)
                .link("b", "2", "1", b)
                .build();
    }

    private static Staircase staircase(String a, String b, String range) {
        return Sweep.of(model(a, b)).staircase(ParameterRange.parse(range));
    }

    private static List<String> values(Staircase staircase) {
        return staircase.plateaus().stream()
                .map(plateau -> Fractions.format(plateau.current().on("a")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(2*pi*t)             | p                                | p=-2:2   | 0 1 0  | -1 1
            sin(2*pi*t)             | x                                | x=0:2    | 1 0    | 1
            sin(2*pi*t)             | sqrt(p)                          | p=0:2    | 1 0    | 1
            sin(2*pi*t)             | 1 + (p - 1/3)^2                  | p=0:1    | 0 0    | 1/3
            sin(2*pi*t)             | 2 - 1.5*exp(-(1e4*(p - 0.3))^2)  | p=0:1    | 0 1 0  |
            p*sin(2*pi*t)           | 0                                | p=0:1    | 1      | 0
            sign(sin(2*pi*(t - p))) | 0                                | p=0:1    | 1 -1 1 | 1/4 3/4
            p*cos(2*pi*t + 1)       | p*sin(2*pi*t + 1 + pi/2)         | p=0:1    | 0      |
            """)
    void everyPlateauIsFoundAndEveryGapIsNarrow(String a, String b, String range, String values, String points) {
        Staircase staircase = staircase(a, b, range);
        assertThat(String.join(" ", values(staircase))).isEqualTo(values);
        BigFraction millionth =
                staircase.range().high().subtract(staircase.range().low()).divide(1_000_000);
        assertThat(staircase.gaps())
                .allSatisfy(gap -> assertThat(gap.to().subtract(gap.from())).isLessThanOrEqualTo(millionth));
        if (points != null) {
            assertThat(staircase.gaps())
                    .extracting(gap -> Fractions.format(gap.at()))
                    .containsExactly(points.split(" ", -1));
        }
    }

    @Test
    void aJumpOfBothKindsThatMovesWithTheParameterLeavesNoFalseGap() {
        String wave = "sign(cos(2*pi*t) - p)";
        Model model = Model.builder()
                .node("1", wave)
                .node("2", "0")
                .link("a", "1", "2", wave)
                .link("b", "2", "1", "0")
                .build();
        assertThat(values(Sweep.of(model).staircase(ParameterRange.parse("p=-2:2"))))
                .containsExactly("0", "-1", "0");
    }

    @Test
    void aGapOnTheDiscriminantHasTheLimit() {
        Gap gap = staircase("sin(2*pi*t)", "p", "p=0:2").gaps().get(0);
        assertThat(gap.verdict()).isEqualTo(Verdict.UNQUANTIZED);
        assertThat(gap.current().orElseThrow().on("a")).isEqualTo(BigFraction.of(1, 2));
    }

    @Test
    void aStretchOnTheDiscriminantIsOneWideGapWithSharpEnds() {
        Staircase staircase = staircase("cos(2*pi*t) + max(0, abs(p) - 0.3)*sin(2*pi*t)", "0", "p=-1:1");
        assertThat(values(staircase)).containsExactly("1", "1");
        assertThat(staircase.gaps()).singleElement().satisfies(gap -> {
            assertThat(gap.isWide()).isTrue();
            assertThat(gap.from().doubleValue()).isBetween(-0.300002, -0.3);
            assertThat(gap.to().doubleValue()).isBetween(0.3, 0.300002);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p                           | pp=0:1   | did you mean 'p'
            p                           | p=1:1    | is empty
            p                           | p=0      | NAME=LOW:HIGH
            p                           | p=0:2*pi | in periods
            x                           | p=0:1    | free symbol 'x'
            sqrt(p)                     | p=-1:1   | at p = -1
            1/(p - 2/7)                 | p=0:1    | at p = 2/7
            1/(p*p - 2)                 | p=0:2    | near p = 1.41421
            sqrt((p-0.41)*(p-0.41001))  | p=0:2    | negative
            cos(2*pi*p*t)               | p=1:2    | not periodic
            """)
    void badInputIsRefusedWithItsCause(String b, String range, String cause) {
        assertThatThrownBy(() -> staircase("sin(2*pi*t)", b, range))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anIrrationalRatioWithinAGroupIsRefusedButNotOneBetweenGroups() {
        Prefactors factors = Prefactors.of(
                List.of(Prefactor.ONE, Prefactor.ONE),
                List.of(Prefactor.ONE, new Prefactor(BigFraction.ONE, BigFraction.ONE)));
        ParameterRange range = ParameterRange.parse("p=2:3");
        assertThat(values(Sweep.of(model("sin(2*pi*t)", "p").withPrefactors(factors))
                        .staircase(range)))
                .containsExactly("0");
        Sweep degenerate = Sweep.of(model("p", "p").withPrefactors(factors));
        assertThatThrownBy(() -> degenerate.staircase(range))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'b'");
    }

    @Test
    void aPoleInsideADiagramIsRefused() {
        Sweep sweep = Sweep.of(model("sin(2*pi*t)", "1/(p*p + q*q - 0.003)"));
        BigFraction cell = BigFraction.of(1, 8);
        assertThatThrownBy(() -> sweep.diagram(
                        ParameterRange.parse("p=-1:2").withResolution(cell),
                        ParameterRange.parse("q=-1:2").withResolution(cell)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("undefined");
    }

    @Test
    void theRegionsOfADiscBracketItsArea() {
        BigFraction cell = BigFraction.of(1, 16);
        List<Long> progress = new ArrayList<>();
        PhaseDiagram diagram = Sweep.of(model("sin(2*pi*t)", "p*p + q*q"))
                .reportingTo((stage, done, total) -> progress.add(done))
                .diagram(
                        ParameterRange.parse("p=-2:2").withResolution(cell),
                        ParameterRange.parse("q=-2:2").withResolution(cell));
        assertThat(diagram.regions())
                .extracting(region -> region.current().on("a").intValue())
                .containsExactly(0, 1);
        double inside = diagram.shareOf(diagram.regions().get(1).boxes()).doubleValue();
        double unproved = diagram.shareOf(diagram.unproved()).doubleValue();
        assertThat(Math.PI / 16).isBetween(inside, inside + unproved);
        // The circle touches 132 of the 64 by 64 cells.
        assertThat(unproved * 64 * 64).isLessThan(150);
        assertThat(progress).isSorted().endsWith(100L);
    }

    @Test
    void aCurveIsTheAdiabaticCurrentAndIsDenseAtAStep() {
        Model model = model("sin(2*pi*t)", "p");
        Sweep sweep = Sweep.of(model);
        BigFraction beta = BigFraction.of(30);
        ThermalCurve curve = sweep.curve(sweep.staircase(ParameterRange.parse("p=0:4")), beta);
        assertThat(curve.points().get(BigFraction.ONE))
                .isEqualTo(
                        Adiabatic.of(model.with(Map.of("p", BigFraction.ONE))).current(beta, 4));
        assertThat(curve.points().subMap(BigFraction.of(3, 4), BigFraction.of(5, 4)))
                .hasSizeGreaterThan(3
                        * curve.points()
                                .subMap(BigFraction.of(11, 4), BigFraction.of(13, 4))
                                .size());
    }
}
