package dev.qpump.protocol.internal.forms;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.protocol.internal.intervals.DoubleInterval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaturationTest {
    /** For a tiny h, f(x + h) - f(x) is h times the slope. Here h is exp(-100), which doubles lose beside x. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(%s)    | 4.4816890703380645
            tanh(%s)   | 0.18070663892364855
            atan(%s)   | 0.3076923076923077
            erf(%s)    | 0.11893028922362937
            log(%s)    | 0.6666666666666666
            1/(%s)     | -0.4444444444444444
            (%s)^(1/3) | 0.2543809427896293
            """)
    void aTinyTailPassesThroughAFunctionByItsSlope(String function, double slope) {
        NormalForm change = form(function.formatted("1 + t + exp(-100)")).subtract(form(function.formatted("1 + t")));
        DoubleInterval found = change.saturation().over(DoubleInterval.at(0.5)).unscaled();
        assertThat(found.low() / Math.exp(-100)).isCloseTo(slope, within(1e-9));
        assertThat(found.high() / Math.exp(-100)).isCloseTo(slope, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "1 - erf(20*t), 2.088487583762545e-45",
        "1 + erf(-20*t), 2.088487583762545e-45",
        "1 + tanh(50 - 200*t), 7.440151952041672e-44",
        "1 - tanh(8*t), 6.707002609329562e-4"
    })
    void theShortfallOfASigmoidHasRelativeAccuracy(String text, double value) {
        DoubleInterval found =
                form(text).saturation().over(DoubleInterval.at(0.5)).unscaled();
        assertThat(found.low() / value).isCloseTo(1, within(1e-9));
        assertThat(found.high() / value).isCloseTo(1, within(1e-9));
    }
}
