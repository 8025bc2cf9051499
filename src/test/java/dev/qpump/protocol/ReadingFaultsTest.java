package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader of expressions says about a faulty one, and where. */
class ReadingFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2)   | at character 6: unexpected ')'
            1,5      | at character 2: unexpected ','
            2 * * 3  | at character 5: expected a number
            (1 + 2   | at the end: expected ')'
            .5.5     | at character 3: unexpected '.5'
            1.5.5    | at character 4: unexpected '.5'
            .        | at character 1: expected a number
            -        | at the end: expected a number
            """)
    void aComplaintQuotesTheExpressionAndCountsCharactersFromOne(String text, String complaint) {
        assertThatThrownBy(() -> TimeFunction.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'")
                .hasMessageContaining(complaint);
    }

    @Test
    void aFaultInAParameterIsReportedInItsDefinitionAlone() {
        Parameters parameters = new Parameters().define("A", "1 +");
        assertThatThrownBy(() -> parameters.parse("2*A"))
                .hasMessageContaining("'1 +'")
                .hasMessageNotContaining("2*A");
    }

    @Test
    void faultsDoNotUseUpTheLimitOnNesting() {
        Parameters parameters = new Parameters();
        assertThatThrownBy(() -> parameters.parse("(".repeat(150))).hasMessageContaining("at the end");
        assertThat(parameters.parse("-".repeat(199) + "1").rationalValue()).contains(BigFraction.of(-1));
        assertThatThrownBy(() -> parameters.parse("-".repeat(200) + "1")).hasMessageContaining("limit of 200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t           | 1
            -t/3        | 0.333
            20*t        | 20
            300*t       | 300
            4000*t      | 4e+3
            1234567*t   | 1.23e+6
            pi*t/10^9   | 3.14e-9
            cos(t)      | 0.46
            """)
    void aFunctionThatDoesNotCloseIsToldByHowMuchToThreeDigits(String energy, String size) {
        assertThatThrownBy(() -> Model.builder().node("1", energy))
                .hasMessageContaining("differs at t = 0 and t = 1, by " + size + "; ");
    }

    @Test
    void onlyAWaveIsToldThatItNeedsTwoPi() {
        assertThatThrownBy(() -> Model.builder().node("1", "sin(t)")).hasMessageContaining("a wave needs 2*pi*t");
        assertThatThrownBy(() -> Model.builder().node("1", "exp(t)"))
                .hasMessageContaining("write mod(t, 1)")
                .hasMessageNotContaining("wave");
    }
}
