package dev.qpump.protocol.internal.expansion;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.NormalForm;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PuiseuxSeriesTest {
    private static final PuiseuxSeries SHORT =
            new PuiseuxSeries(Map.of(fraction("0"), form("2"), fraction("1/2"), form("1 + pi")), fraction("1"));
    private static final PuiseuxSeries LONG =
            new PuiseuxSeries(Map.of(fraction("1/2"), form("3"), fraction("1"), form("5")), fraction("3"));

    private static void assertSeries(PuiseuxSeries series, String remainder, Map<String, String> terms) {
        assertThat(series.remainder()).isEqualTo(fraction(remainder));
        assertThat(series.size())
                .isEqualTo(terms.values().stream()
                        .mapToLong(text -> form(text).size())
                        .sum());
        terms.forEach((order, coefficient) -> assertThat(
                        series.tail(fraction(order), true).leadingTerm(at("0")))
                .contains(new LeadingTerm(fraction(order), form(coefficient))));
    }

    @Test
    void aSumIsKnownAsFarAsItsShorterPart() {
        for (PuiseuxSeries sum : List.of(SHORT.add(LONG), LONG.add(SHORT))) {
            assertSeries(sum, "1", Map.of("0", "2", "1/2", "4 + pi"));
            assertThat(sum.constantTerm()).isEqualTo(form("2"));
            assertSeries(sum.tail(BigFraction.ZERO, false), "1", Map.of("1/2", "4 + pi"));
        }
    }

    @Test
    void inAProductEachRemainderMeetsTheOthersLowestTerm() {
        for (PuiseuxSeries product : List.of(SHORT.multiply(LONG), LONG.multiply(SHORT))) {
            assertSeries(product, "3/2", Map.of("1/2", "6", "1", "13 + 3*pi"));
        }
        assertSeries(LONG.multiply(NormalForm.PI, fraction("-1")), "2", Map.of("-1/2", "3*pi", "0", "5*pi"));
    }
}
