package dev.qpump.protocol.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Parameters;
import dev.qpump.protocol.TimeFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest
    @ValueSource(strings = {"sign", "floor", "mod", "atan", "erf", "sinh", "cosh", "log10"})
    void theNameOfAnUnreservedFunctionMayBeASymbolOrAParameter(String name) {
        assertThat(TimeFunction.parse("2*" + name).freeSymbols()).containsExactly(name);
        Parameters parameters = new Parameters().define(name, "3");
        assertThat(parameters.parse("2 " + name)).isEqualTo(TimeFunction.parse("6"));
        assertThatThrownBy(() -> parameters.parse(name + "(2)")).hasMessageContaining("is not a function");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2*0x10", "2*0o17", "2*0b11", "2*1_000"})
    void aNumberInAnotherNotationIsNotReadAsAProduct(String text) {
        assertThatThrownBy(() -> TimeFunction.parse(text)).hasMessageContaining("decimal digits");
    }

    @Test
    void aProductWithAParameterStaysOne() {
        assertThat(new Parameters().define("_000", "7").parse("2_000")).isEqualTo(TimeFunction.parse("14"));
    }

    @Test
    void aFunctionSaysHowManyArgumentsItTakes() {
        assertThatThrownBy(() -> TimeFunction.parse("mod(t)")).hasMessageContaining("'mod' takes two arguments");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^3^2                       | 512
            -2^2                        | -4
            2^-1                        | 1/2
            +2 - -3                     | 5
            8 - 4 - 2                   | 2
            8/4/2                       | 1
            8/4*2(3)                    | 12
            2**3                        | 8
            1.5d2 + 1E+1 + 5e-1         | 160.5
            tau + 1 - t                 | 1
            pi(2) - 2PI                 | 0
            ln(3) - LOG(3)              | 0
            max(1, 3, 2) - min(5, 6, 4) | -1
            mod(-1, 3)                  | 2
            """)
    void signsBindAndNamesReadAsUsual(String text, String value) {
        assertThat(TimeFunction.parse(text).rationalValue()).contains(Fractions.parse(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/2pi   | directly after a division is ambiguous
            1/2(3)  | directly after a division is ambiguous
            2*sin   | needs its argument in brackets
            2*NaN   | a value must be finite
            t(2)    | is not a function; write * for a product
            erf(2)  | or rename the parameter that hides the function
            coss(2) | unknown function 'coss'
            2*3e1   | could be a product with the parameter 'e1'
            max(1   | expected ')'
            1 + *   | a name or '(', not '*'
            """)
    void aDoubtfulTextIsRefusedWithItsCause(String text, String cause) {
        Parameters parameters = new Parameters().define("e1", "1").define("erf", "1");
        assertThatThrownBy(() -> parameters.parse(text)).hasMessageContaining(cause);
    }

    @Test
    void aTextMayReachTheLimitOnItsLength() {
        assertThat(TimeFunction.parse("1" + " ".repeat(99_997) + "+1")).isEqualTo(TimeFunction.parse("2"));
        assertThatThrownBy(() -> TimeFunction.parse("1" + " ".repeat(99_998) + "+1"))
                .isInstanceOf(LimitException.class);
    }
}
