package dev.qpump.protocol.internal.forms;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignEquivalenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2*exp(t)*atan(t - 1/2)      | 1 - 2*t
            tanh(t - 1/2)^2              | (t - 1/2)^2
            erf(t - 1/2)^3               | t - 1/2
            log(1/2 + t)                 | t - 1/2
            (2 + t)^(2/3)                | 2 + t
            tanh(t) + tanh(t - 1)        | 2*t - 1
            tanh(t) - 1/2                | t - log(3)/2
            tanh(t) - 1                  | -1
            2 - exp(t)                   | log(2) - t
            3*exp(t) - 2*exp(2*t)        | log(3/2) - t
            2*sqrt(t) - 1                | 4*t - 1
            2*sqrt(t) - sqrt(1 + t)      | 3*t - 1
            2*log(1/2 + t) - log(1 - t/2) | (1/2 + t)^2 - 1 + t/2
            1/(1 + exp(t)) - 1/3         | log(2) - t
            """)
    void risingFunctionsArePeeledOff(String text, String peeled) {
        assertThat(form(text).signEquivalent().ratioTo(form(peeled)))
                .isNotNull()
                .isGreaterThan(BigFraction.ZERO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2*tanh(t) - tanh(1 - t)",
                "exp(t) + 1",
                "atan(t) - 1/2",
                "tanh(t) - pi/6",
                "1/atan(1 + t)",
                "log(1 + t) - t",
                "sqrt(t) - (1 + t)^(1/3)",
                "1/(2 - exp(t/2)) - t",
                "pi*log(1 + t) - log(2 + t)"
            })
    void otherFormsStay(String text) {
        assertThat(form(text).signEquivalent()).isEqualTo(form(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(1 + t) + 1/(2 + t) - (3 + 2*t)/(2 + 3*t + t^2)",
                "tanh(t)*cosh(t) - sinh(t)",
                "log(1 + t) + log(2 + t) - log(2 + 3*t + t^2)",
                "(1 + t)/sqrt(1 + t) - sqrt(1 + t)"
            })
    void anIdentityIsProvedButNotItsNearMiss(String text) {
        assertThat(Identities.provesZero(form(text))).isTrue();
        assertThat(Identities.provesZero(form(text + " + 1e-30"))).isFalse();
    }
}
