package dev.qpump.protocol.internal.forms;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.forms.Forms.valueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalFormTest {
    private static NormalForm twoToThe(int power) {
        return NormalForm.of(BigFraction.of(2).pow(power));
    }

    private static NormalForm term(FormTerm term) {
        return NormalForm.of(term, BigFraction.ONE);
    }

    private static void assertPast(String limit, Runnable making) {
        assertThatThrownBy(making::run).isInstanceOf(LimitException.class).hasMessageEndingWith("limit of " + limit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3                | linear trigonometric waves
            sqrt(2)*t + 1    | moves linear
            cos(2*pi*t)      | moves trigonometric waves
            cos(2*pi*t + 1)  | moves waves
            t^2 + pi         | moves
            cos(t)           | moves
            log(2)           | opaque waves
            sqrt(pi)         | opaque waves
            cos(sqrt(t))     | moves opaque roots
            atan(exp(t))     | moves opaque saturates
            """)
    void aFormKnowsItsClass(String text, String expected) {
        NormalForm x = form(text);
        Map<String, Boolean> traits = Map.of(
                "moves",
                x.moves(),
                "linear",
                x.isLinear(),
                "trigonometric",
                x.isTrigonometric(),
                "waves",
                x.isSumOfWaves(),
                "opaque",
                x.isOpaque(),
                "roots",
                x.hasRoots(),
                "saturates",
                x.saturates(),
                "kinks",
                x.hasKinks(),
                "symbols",
                x.hasSymbols());
        assertThat(traits.keySet()).filteredOn(traits::get).containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void kinksSymbolsAndWavesAreSeenInsideOtherFunctions() {
        assertThat(Elementary.exp(Elementary.abs(form("t - 1/2"))).hasKinks()).isTrue();
        NormalForm symbolic = Elementary.exp(Elementary.abs(NormalForm.of(Atom.symbol("a"))));
        assertThat(symbolic.hasSymbols()).isTrue();
        assertThat(symbolic.hasKinks()).isFalse();
        NormalForm nested = form("exp(cos(6*pi*t)) + cos(2*pi*t)");
        assertThat(nested.topFrequency()).isEqualTo(3);
        assertThat(nested.size()).isEqualTo(5);
        assertThat(form("exp(atan(t))").atoms()).map(Atom::kind).containsExactly(Kind.TIME, Kind.ATAN, Kind.EXP);
    }

    @Test
    void longCoefficientsWeighMoreThenSaturateAndAreRefusedAtLast() {
        assertThat(twoToThe(62).weight()).isEqualTo(1);
        assertThat(twoToThe(63).weight()).isEqualTo(2);
        assertThat(twoToThe(499).saturates()).isFalse();
        assertThat(twoToThe(-500).saturates()).isTrue();
        assertThat(twoToThe(99_999).traits().bits).isEqualTo(100_000);
        assertPast("100000 bits in a coefficient", () -> twoToThe(100_000));
    }

    @Test
    void aHundredFunctionsMayBeNested() {
        NormalForm deepest = Stream.iterate(form("2"), Elementary::atan)
                .skip(100)
                .findFirst()
                .orElseThrow();
        assertThat(deepest.atoms()).hasSize(100);
        assertPast("100 nested functions", () -> Elementary.atan(deepest));
    }

    @Test
    void frequenciesPowersAndPhasesAreAcceptedUpToTheirLimits() {
        assertThat(term(FormTerm.wave(fraction("-10000"), BigFraction.ZERO)).topFrequency())
                .isEqualTo(10_000);
        assertPast("10000 oscillations in a period", () -> term(FormTerm.wave(fraction("10001"), BigFraction.ZERO)));
        assertThat(valueAt(Elementary.power(NormalForm.TIME, -2000), 1)).isCloseTo(1, within(1e-9));
        assertPast("1000 on a power", () -> Elementary.power(NormalForm.TIME, -2001));
        FormTerm finest = FormTerm.wave(BigFraction.ZERO, BigFraction.of(2).pow(-4095));
        assertThat(term(finest).terms()).containsOnlyKeys(finest);
        assertPast(
                "4096 bits in a phase",
                () -> term(finest.withPhase(finest.phase().divide(2))));
    }

    private static NormalForm waves(int count) {
        FormSum sum = new FormSum();
        IntStream.range(0, count)
                .forEach(k -> sum.add(FormTerm.wave(BigFraction.of(k), BigFraction.ZERO), BigFraction.ONE));
        return sum.toForm();
    }

    @Test
    void termsInsideAtomsCountTowardsTheSize() {
        NormalForm largest = Elementary.atan(waves(999)).multiply(waves(200));
        assertThat(largest.size()).isEqualTo(200_000);
        assertPast("200000 terms", () -> largest.add(NormalForm.ONE));
        assertPast("1000000 products of terms", () -> waves(1001).multiply(waves(1000)));
    }

    @Test
    void onlyRationalMultiplesHaveARatio() {
        NormalForm unit = form("2 - 6*t");
        assertThat(unit.height()).isEqualTo(fraction("6"));
        assertThat(form("3*t - 1").ratioTo(unit)).isEqualTo(fraction("-1/2"));
        assertThat(NormalForm.ZERO.ratioTo(unit)).isEqualTo(BigFraction.ZERO);
        assertThat(Stream.of("2 + 6*t", "2", "2 - 6*t + pi").map(Forms::form)).allMatch(x -> x.ratioTo(unit) == null);
    }

    @Test
    void powersOfSumsAreComparedByTheirBases() {
        NormalForm x = form("t - 1/3");
        NormalForm y = form("2*t + 1");
        NormalForm fifth = Elementary.power(x, 5);
        NormalForm other = Elementary.power(y, 5);
        assertThat(fifth.scale(fraction("-7")).signEquivalent()).isEqualTo(x.negate());
        assertThat(NormalForm.PI.add(fifth).subtract(NormalForm.PI).signEquivalent())
                .isEqualTo(x);
        assertThat(fifth.subtract(other).signEquivalent()).isEqualTo(form("-t - 4/3"));
        assertThat(fifth.negate().subtract(other.negate()).signEquivalent()).isEqualTo(form("t + 4/3"));
        assertThat(Elementary.power(x, 4).subtract(Elementary.power(y, 4)).signEquivalent())
                .isEqualTo(form("(t - 1/3)^2 - (2*t + 1)^2"));
        for (NormalForm unlike :
                List.of(Elementary.power(y, 3), other.negate(), other.add(NormalForm.ONE), y, NormalForm.ONE)) {
            NormalForm difference = fifth.subtract(unlike);
            assertThat(difference.signEquivalent()).isEqualTo(difference);
        }
    }

    @Test
    void termsAreEvaluatedAsTheirRealParts() {
        for (int frequency = -1; frequency <= 1; frequency++) {
            for (int twelfths = 0; twelfths < 12; twelfths++) {
                for (int slope = -1; slope <= 1; slope++) {
                    NormalForm wave = term(FormTerm.wave(BigFraction.of(frequency), BigFraction.of(twelfths, 12)))
                            .multiply(Elementary.cis(
                                    NormalForm.line(BigFraction.of(twelfths % 2), BigFraction.of(slope))));
                    double angle = 2 * Math.PI * (0.3 * frequency + twelfths / 12.0) + twelfths % 2 + 0.3 * slope;
                    assertThat(valueAt(wave, 0.3)).isCloseTo(Math.cos(angle), within(1e-12));
                }
            }
        }
    }
}
