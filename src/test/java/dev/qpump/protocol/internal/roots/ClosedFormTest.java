package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.onlyRoot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
    @ParameterizedTest
    @CsvSource({
        "pi*t - 1, 1/pi",
        "sin(2*pi*t + 0.3), 1/2 - 0.3/(2*pi)",
        "cos(2*pi*t + 0.3) - cos(2*pi*t + 0.5), 1/2 - 0.4/(2*pi)"
    })
    void theRootOfALineOrOfShiftedWavesHasAFormula(String text, String time) {
        assertThat(onlyRoot(text, "1/4", "3/4").exactTime()).isEqualTo(form(time));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cos(2*pi*t) - 1/3", "t^2 - 1/5", "sin(2*pi*t + 0.3) - 1e-20"})
    void otherRootsHaveNone(String text) {
        assertThat(onlyRoot(text, "0", "1/2").exactTime()).isNull();
    }

    @Test
    void aGuessOutsideTheIntervalIsAnotherRoot() {
        NormalForm wave = form("sin(2*pi*t + 0.3)");
        DoubleInterval near = form("1/2 - 0.3/(2*pi)").over(DoubleInterval.at(0));
        assertThat(new ClosedForm(wave, fraction("0.4"), fraction("0.5")).within(near))
                .isNotNull();
        assertThat(new ClosedForm(wave, fraction("0.9"), fraction("1")).within(near))
                .isNull();
        assertThat(new ClosedForm(wave, fraction("-0.1"), fraction("0")).within(near))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "t - 1, 1, true",
        "t - 1, 1/2, false",
        "tanh(t)*cosh(1) - sinh(1), 1, true",
        "tanh(t)*cosh(1) - sinh(1) + 1e-30, 1, false",
        "exp(t), 1, false",
        "1/(1 + t), -1, false"
    })
    void aFormVanishesOnlyWhereThatIsProved(String text, String time, boolean vanishes) {
        assertThat(ClosedForm.vanishes(form(text), form(time))).isEqualTo(vanishes);
    }
}
