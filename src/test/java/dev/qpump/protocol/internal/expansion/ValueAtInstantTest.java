package dev.qpump.protocol.internal.expansion;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.roots.Instants.at;
import static dev.qpump.protocol.internal.roots.Instants.onlyRoot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.roots.Instant;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueAtInstantTest {
    private static final String WAVE = "cos(4*pi*t) - 1/3";

    private static ValueAtInstant value(String text, Instant instant) {
        return new ValueAtInstant(form(text), NormalForm.ONE, instant);
    }

    @Test
    void digitsSurviveCancellationUntilTheyAreOutOfReach() {
        Instant root = onlyRoot("t^2 - 1/2", "0", "1");
        assertThat(new ValueAtInstant(form("t"), form("2/3"), root).decimal(20))
                .isEqualByComparingTo("1.0606601717798212866");
        assertThat(value("t^2 - 1/2 + 1e-50/3", root).decimal(5)).isEqualByComparingTo("3.3333e-51");
        assertThatThrownBy(() -> value("t - 1/2 + 1e-900*1e-900", at("1/2")).decimal(5))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void onlyValuesAtOneInstantAreDivided() {
        assertThatThrownBy(() -> value("t", at("1/2")).divide(value("t", at("1/3"))))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"cos(8*pi*t) + 1, 1, 2/9", "exp(cos(4*pi*t)), cos(4*pi*t), 3*exp(1/3)"})
    void aQuotientThatIsAConstantIsKnownAtOtherInstants(String above, String below, String constant) {
        Instant root = onlyRoot(WAVE, "0", "1/4");
        ValueAtInstant quotient = value(above, root).divide(value(below, root));
        ValueAtInstant elsewhere = value("(" + constant + ")*5*t^2", onlyRoot("t^2 - 1/5", "0", "1"));
        assertThat(quotient.isProvedMultiple(elsewhere, BigFraction.ONE)).isTrue();
        assertThat(quotient.isProvedMultiple(elsewhere, BigFraction.of(2))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1/4, 1/2, 1 - 2*t", "1/2, 3/4, 2*t - 1", "3/4, 1, 2 - 2*t"})
    void mirroredAndShiftedInstantsAreCompared(String from, String to, String twice) {
        ValueAtInstant first = value("t", onlyRoot(WAVE, "0", "1/4"));
        ValueAtInstant image = value(twice, onlyRoot(WAVE, from, to));
        assertThat(image.isProvedMultiple(first, BigFraction.of(2))).isTrue();
        assertThat(image.isProvedMultiple(first, BigFraction.of(3))).isFalse();
        assertThat(value(twice, onlyRoot(WAVE + " + 1e-60", from, to)).isProvedMultiple(first, BigFraction.of(2)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 12})
    void rootsAreComparedByTheirPowers(int degree) {
        Instant root = onlyRoot("t^2 - 1/5", "0", "1");
        ValueAtInstant one = value("t*(1 + 5*t^2)^(1/" + degree + ")", root);
        ValueAtInstant other = value("t*2^(1/" + degree + ")", root);
        assertThat(one.isProvedMultiple(other, BigFraction.ONE)).isTrue();
        assertThat(one.isProvedMultiple(other, BigFraction.of(2))).isFalse();
    }
}
