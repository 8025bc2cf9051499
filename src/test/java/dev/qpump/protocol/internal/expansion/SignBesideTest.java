package dev.qpump.protocol.internal.expansion;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.roots.Instants.at;
import static dev.qpump.protocol.internal.roots.Instants.costOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.roots.Differentiation;
import dev.qpump.protocol.internal.roots.Instant;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignBesideTest {
    @ParameterizedTest
    @CsvSource({
        "t - 1, -1, -1",
        "t, -1, 1",
        "cos(t) - 1, -1, -1",
        "sin(t) - t, 1, -1",
        "sqrt(t^2 + t^4) + t/2, 1, 1",
        "t^12, 1, 1",
        "sin(2*pi*t)^13, -1, 1",
        "tanh(t)*cosh(t) - sinh(t), 0, 0",
        "0, 0, 0"
    })
    void theFirstTermThatIsNotZeroGivesTheSign(String text, int before, int after) {
        assertThat(SignBeside.of(form(text), at("0"), Instant.BEFORE)).isEqualTo(before);
        assertThat(SignBeside.of(form(text), at("0"), Instant.AFTER)).isEqualTo(after);
    }

    @Test
    void twelveDerivativesAreTriedAndAllButTheFirstPaidFor() {
        assertThatThrownBy(() -> SignBeside.of(form("t^13"), at("0"), Instant.AFTER))
                .isInstanceOf(Unresolved.class);
        assertThat(costOf(budget -> SignBeside.of(form("t^3"), Instant.at(BigFraction.ZERO, budget), Instant.AFTER)))
                .isEqualTo(2 * Differentiation.UNITS_PER_TERM);
    }
}
