package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.onlyRoot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.NormalForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignAtRootTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t^2 - 1/5         | 1 - 5*t^2
            t^2 - 1/5         | 25*t^4 - 1
            t^2 - 1/5         | log(5*t^2 + (5*t^2 - 1)^2) + atan(t^2 - 1/5)
            pi*t - 1          | sin(pi*t) - sin(1)
            cos(2*pi*t) - 1/3 | cos(4*pi*t) + 7/9
            """)
    void aTieIsProvedAndANearMissHasItsSign(String own, String other) {
        for (int sign = -1; sign <= 1; sign++) {
            NormalForm near = form(other).add(NormalForm.of(fraction("1e-30").multiply(sign)));
            assertThat(onlyRoot(own, "0", "1/2").sign(near)).isEqualTo(sign);
        }
    }

    /** Forty constants make the whole too long for a short search, but each part alone is short. */
    @Test
    void theCoefficientsOfForeignConstantsAreTriedApartWithoutDigits() {
        NormalForm sum = NormalForm.ZERO;
        for (int k = 1; k <= 40; k++) {
            sum = sum.add(form("atan(%d/41)*(t^2 - 1/5)*(t^20 + %d*t)".formatted(k, k)));
        }
        for (int k = 1; k <= 40; k++) {
            sum = sum.add(form("erf(%d)*(t^2 - 1/5)*(t^%d + 1)".formatted(k, k)));
        }
        Instant root = onlyRoot("t^2 - 1/5", "0", "1");
        assertThat(CommonFactor.provesZero(sum, root, root.form(), 5000)).isFalse();
        assertThat(SignAtRoot.of(sum, root, root.form())).isZero();
        assertThat(root.high().subtract(root.low())).isGreaterThan(fraction("1e-20"));
    }

    @Test
    void onePartThatDoesNotVanishDecidesTheSign() {
        assertThat(onlyRoot("t^2 - 1/5", "0", "1").sign(form("log(2)*(t^2 - 1/5) - 1e-30*log(3)*t")))
                .isEqualTo(-1);
    }
}
