package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    private static Parameters chain(int length) {
        Parameters parameters = new Parameters();
        IntStream.range(1, length).forEach(k -> parameters.define("p" + k, "1 + p" + (k + 1)));
        return parameters.define("p" + length, "1");
    }

    @Test
    void aChainMayBeFiftyLong() {
        assertThat(chain(50).parse("p1").rationalValue()).contains(BigFraction.of(50));
        assertThatThrownBy(() -> chain(51).parse("p1"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("limit of 50");
    }

    @Test
    void aCycleIsNamedWithoutTheWayIntoIt() {
        assertThatThrownBy(
                        new Parameters().define("a", "b").define("b", "c + 1").define("c", "2*b")::values)
                .hasMessageContaining("(b -> c -> b)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t   | it is reserved
            pi  | it is reserved
            ln  | it is reserved
            2a  | use letters
            a-b | use letters
            A   | duplicate parameter 'A'
            """)
    void aNameMustBeFree(String name, String cause) {
        assertThatThrownBy(() -> new Parameters().define("A", "1").define(name, "2"))
                .hasMessageContaining(cause);
    }

    @Test
    void anotherCaseServesOnlyWhereItCanMeanNothingElse() {
        Parameters parameters = new Parameters().define("KT", "7").define("exact", "8");
        List.of("Depth", "Ab", "aB", "T", "kt")
                .forEach(name -> parameters.defineInAnyCase(name, () -> TimeFunction.parse("3")));
        assertThat(parameters.parse("DEPTH * depth + KT").rationalValue()).contains(BigFraction.of(16));
        assertThat(parameters.parse(" depth ")).hasToString("Depth");
        assertThat(parameters.parse("AB + Ab + EXACT").freeSymbols()).containsExactly("AB", "EXACT");
        assertThat(parameters.parse("t").isConstant()).isFalse();
    }

    @Test
    void aLaterDefinitionFillsASymbolThatWasRead() {
        Parameters parameters = new Parameters().define("A", "B + 1");
        assertThat(parameters.parse("2*A").freeSymbols()).containsExactly("B");
        assertThat(parameters.define("B", "4").parse("2*A").rationalValue()).contains(BigFraction.of(10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0.90",
                "9.",
                ".5",
                "100",
                "999999999999999999",
                "9999999999999999999",
                "-.000000000000000001",
                "0.0000000000000000001"
            })
    void aPlainDecimalIsTheSameAsItsExpressionAtAnyLength(String text) {
        TimeFunction plain = TimeFunction.parse(text);
        TimeFunction bracketed = TimeFunction.parse("(" + text + ")");
        assertThat(plain.rationalValue()).contains(Fractions.of(new BigDecimal(text)));
        assertThat(plain).isEqualTo(bracketed).hasSameHashCodeAs(bracketed);
        assertThat(plain.approximateAt(0.3) / Double.parseDouble(text)).isCloseTo(1, within(1e-14));
    }
}
