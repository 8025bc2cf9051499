package dev.qpump.protocol.internal.expansion;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.NormalForm;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveRemainderTest {
    private static final NormalForm DIVISOR = form("3*cos(2*pi*t) - 1");

    @ParameterizedTest
    @CsvSource({
        "cos(4*pi*t), -7/9",
        "cos(6*pi*t), -23/27",
        "exp(cos(2*pi*t)), exp(1/3)",
        "cos(2*pi*t)^2 - 1/9, 0",
        "exp(t), exp(t)"
    })
    void aFunctionOfTheDrivingWaveBecomesItsValueAtTheRoots(String text, String value) {
        assertThat(WaveRemainder.of(form(text), DIVISOR)).isEqualTo(form(value));
    }

    @Test
    void otherDivisorsLeaveTheForm() {
        assertThat(WaveRemainder.of(DIVISOR, null)).isEqualTo(DIVISOR);
        assertThat(WaveRemainder.of(DIVISOR, form("t - cos(2*pi*t)"))).isEqualTo(DIVISOR);
    }

    /** Each step lowers the top frequency by one. */
    @Test
    void aDivisionEndsAfterTwoHundredSteps() {
        NormalForm wave = NormalForm.of(FormTerm.wave(BigFraction.of(250), BigFraction.ZERO), BigFraction.ONE);
        assertThat(WaveRemainder.of(wave, DIVISOR).topFrequency()).isEqualTo(50);
    }
}
