package dev.qpump.segments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.io.ModelFile;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.internal.search.BoxAttempt;
import dev.qpump.segments.internal.search.BoxProver;
import dev.qpump.segments.internal.search.MarginSearch;
import dev.qpump.segments.internal.search.TypedProtocol;
import dev.qpump.testing.Cli;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
    private static Model example(String name) {
        return ModelFile.read(Path.of(Cli.example(name))).model();
    }

    private static Model twoStates(String energy, String otherEnergy, String barrier, String otherBarrier) {
        return Model.builder()
                .parameter("A", "1")
                .node("1", energy)
                .node("2", otherEnergy)
                .link("a", "1", "2", barrier)
                .link("b", "2", "1", otherBarrier)
                .build();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cos(2*pi*t) | 0 | sin(2*pi*t) | 0 | 1 | 0.353553",
                "cos(2*pi*t) | 0 | sin(2*pi*t) + 1 - 1e-30 | 0 | 1 | 5e-31",
                "cos(2*pi*t) | 0 | sin(2*pi*t) + 1 + 1e-100 | 0 | 0 | 5e-101",
                "cos(2*pi*t) | cos(2*pi*t) + 1e-40 | sin(2*pi*t) | sin(2*pi*t) + 1e-30 | 0 | 5e-31",
                "cos(2*pi*t) | 0 | tanh(20*sin(2*pi*t)) | 1 | 0 | 4.248354e-18",
                "cos(2*pi*t) | 0 | 1 | 1.000000000000000000000000000002 | 0 | 1e-30",
                "cos(2*pi*t) | 0 | sin(2*pi*t) | log(exp(-99000))/99000 - 1 | 0 | 0.5",
                "sign(cos(2*pi*t)) | 0 | sign(cos(2*pi*t)) | 0 | -1 | 0.5",
                "sign(cos(2*pi*t) - 1/2) | 0 | 2*floor(mod(t + 1/6, 1) + 2/3) - 1 | 0 | 1 | 0.5",
                "sign(cos(2*pi*t) - 0.3) | 0 | sign(0.6 - 2*cos(2*pi*t)) | 0 | 1 | 0.5",
                "sign(sin(2*pi*t + 0.3)) | 0 | sign(sin(2*pi*(t - 1/2) + 0.3)) | 0 | 1 | 0.5",
                "sign(cos(2*pi*t) - 0.3) | 0 | sign(cos(2*pi*t) - 0.3 - 1e-30) | 0 | 0 | 0.5",
                "sign(sin(2*pi*t)^3) | 0 | sign(sin(2*pi*t)) | 0 | -1 | 0.5",
                "sign(max(0, cos(2*pi*t))) - 1/2 | 0 | sign(cos(2*pi*t)) | 0 | -1 | 0.25",
                "sign(2*tanh(cos(2*pi*t) - 0.3)) | 0 | sign(cos(2*pi*t) - 0.3) | 0 | -1 | 0.5",
                "sign(cos(2*pi*t)) | 0 | sin(2*pi*t)^sqrt(9) | 0 | 1 | 0.5",
                "mod(t, 1) - 1/2 | 0 | mod(t + 1/4, 1) - 1/2 | 0 | -1 | 0.0625"
            })
    void twoStatesHaveTheCurrentAndTheMarginWorkedOutByHand(
            String energy, String otherEnergy, String barrier, String otherBarrier, int current, double distance) {
        Model model = twoStates(energy, otherEnergy, barrier, otherBarrier);
        assertThat(Cover.of(model).current().on("a")).isEqualTo(BigFraction.of(current));
        Margin margin = Margin.of(model);
        assertThat(margin.lowerBound().orElseThrow().doubleValue()).isBetween(0.95 * distance, distance);
        assertThat(margin.upperBound().orElseThrow().doubleValue()).isBetween(distance, 1.05 * distance);
        assertThat(margin.warning().isPresent()).isEqualTo(distance < 1e-6);
    }

    @Test
    void theCatenaneHasItsMarginAndNamesWhatSetsIt() {
        Margin margin = Margin.of(example("two-ring-catenane"), Verdict.GOOD);
        assertThat(new BigDecimal("0.11303"))
                .isBetween(
                        margin.lowerBound().orElseThrow(), margin.upperBound().orElseThrow());
        assertThat(margin.isTight()).isTrue();
        assertThat(margin.toString()).contains("the energies of", "the barriers of");
    }

    @Test
    void theMarginIsInfiniteWithoutACellAndZeroOnOne() {
        Margin infinite = Margin.of(twoStates("cos(2*pi*t)", "0", "sin(2*pi*t)", "sin(2*pi*t)"), Verdict.GOOD);
        assertThat(infinite.decimal()).isEmpty();
        assertThat(infinite.isTight()).isTrue();
        assertThat(Margin.of(example("fragile-steps"), Verdict.FRAGILE).decimal())
                .contains("0");
        assertThat(Margin.of(example("through-keyframes"), Verdict.UNQUANTIZED).warning())
                .isEmpty();
    }

    @Test
    void theWarningGoesByTheProtocolsOwnAmplitude() {
        assertThat(Margin.of(twoStates("1e-9*cos(2*pi*t)", "0", "5 + 1e-9*sin(2*pi*t)", "5"))
                        .warning())
                .isEmpty();
        assertThat(Margin.of(twoStates("1e9*cos(2*pi*t)", "0", "sin(2*pi*t)", "0"))
                        .warning()
                        .orElseThrow())
                .contains("margin");
    }

    @Test
    void aSmallBudgetGivesALooserBoundButNeverAFalseOne() {
        TypedProtocol protocol = TypedProtocol.of(example("two-ring-catenane"));
        List<Double> bounds = List.of(1L, 3000L, 1_000_000L).stream()
                .map(budget -> new MarginSearch(protocol, budget).lowerBound().doubleValue())
                .toList();
        assertThat(bounds).isSorted().doesNotHaveDuplicates().allMatch(bound -> bound < 0.11303);
    }

    @Test
    void aFailureNamesTheTimeAndTheGroups() {
        assertThatThrownBy(() -> Cover.of(example("fragile-steps")))
                .isInstanceOf(NoCoverException.class)
                .hasMessageContaining("at t = 5/8 a meeting of the energies of 1 and 2 and the barriers of a and b");
    }

    @Test
    void barriersThatDoNotMatterHaveNoInequality() {
        Model model = example("robust-tie");
        assertThat(Cover.of(model).segments())
                .flatMap(Segment::inequalities)
                .containsOnly(new Segment.Below(0, 1), new Segment.Below(1, 0));
    }

    @Test
    void aBoxIsSafeUnlessGroupsSplitOrAFunctionIsUndefined() {
        BoxAttempt split = BoxProver.of(twoStates("cos(2*pi*t)", "0", "A*sin(2*pi*t)", "sin(2*pi*t)"), List.of("A"))
                .start();
        assertThat(split.narrow(List.of(BigFraction.ZERO), List.of(BigFraction.of(2)))
                        .obstacle())
                .isPresent();
        assertThat(split.narrow(List.of(BigFraction.of(2)), List.of(BigFraction.of(3)))
                        .current()
                        .get(0))
                .isEqualTo(BigFraction.ONE);
        BoxAttempt saturated = BoxProver.of(twoStates("cos(2*pi*t)", "0", "tanh(20*A*sin(2*pi*t))", "1"), List.of("A"))
                .start();
        assertThat(saturated
                        .narrow(List.of(BigFraction.ONE), List.of(BigFraction.of(2)))
                        .isSafe())
                .isTrue();
        BoxAttempt root = BoxProver.of(twoStates("cos(2*pi*t)", "0", "sqrt(A + sin(2*pi*t))", "-1"), List.of("A"))
                .start();
        assertThat(root.narrow(List.of(BigFraction.of(1, 2)), List.of(BigFraction.of(2)))
                        .undefined())
                .isPresent();
        assertThat(root.narrow(List.of(BigFraction.ONE), List.of(BigFraction.of(2)))
                        .isSafe())
                .isTrue();
    }
}
