package dev.qpump.protocol.internal.expansion;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.roots.Instants.at;
import static dev.qpump.protocol.internal.roots.Instants.costOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeadingTermTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t - sin(t)                     | 3   | 1/6
            1 - cos(2*t)                   | 2   | 2
            t^16*exp(t)                    | 16  | 1
            sqrt(4*t + t^2)                | 1/2 | 2
            sqrt(9*t^3 + t^4)              | 3/2 | 3
            sqrt(4*t^5 + t^6)*exp(t)       | 5/2 | 2
            sqrt(t + t^2) - sqrt(t)        | 3/2 | 1/2
            exp(sqrt(t)) - 1 - sqrt(t)     | 1   | 1/2
            tanh(sqrt(t)) - sqrt(t)        | 3/2 | -1/3
            sqrt(t)*exp(3*t) - sqrt(t)     | 3/2 | 3
            sqrt(1 + sqrt(t)) - 1          | 1/2 | 1/2
            """)
    void aFunctionStartsWithTheFirstTermOfItsSeries(String text, String order, String coefficient) {
        LeadingTerm term = LeadingTerm.of(form(text), Instant.at(BigFraction.ZERO, new WorkBudget()), Instant.AFTER);
        assertThat(term.order()).isEqualTo(Fractions.parse(order));
        assertThat(term.coefficient().rational()).isEqualTo(Fractions.parse(coefficient));
    }

    @ParameterizedTest
    @CsvSource({
        "sin(2*pi*t), -2*pi, 1",
        "1 - cos(2*pi*t), 2*pi^2, 2",
        "t - sin(t), -1/6, 3",
        "sqrt(t^2 + t^4)*exp(t) + t, -1, 2"
    })
    void theDistanceBeforeAnInstantIsPositive(String text, String coefficient, int order) {
        assertThat(LeadingTerm.of(form(text), at("0"), Instant.BEFORE))
                .isEqualTo(new LeadingTerm(BigFraction.of(order), form(coefficient)));
    }

    @Test
    void onlyAnOpaqueFormEndsAtTheSixteenthOrder() {
        assertThat(LeadingTerm.of(form("t^17"), at("0"), Instant.AFTER).order()).isEqualTo(BigFraction.of(17));
        assertThatThrownBy(() -> LeadingTerm.of(form("t^17*exp(t)"), at("0"), Instant.AFTER))
                .isInstanceOf(Unresolved.class);
    }

    @Test
    void eachTermOfADerivativeIsPaidFor() {
        assertThat(costOf(budget -> LeadingTerm.of(form("t^2"), Instant.at(BigFraction.ZERO, budget), Instant.AFTER)))
                .isEqualTo(200);
    }

    /** The factor 1 and the series of the root have one term each, and so has their product. */
    @Test
    void productsOfSeriesArePaidFor() {
        NormalForm root = form("sqrt(t)");
        long derivatives = 2;
        long products = 1;
        assertThat(costOf(budget -> new CuspExpansion(Instant.at(BigFraction.ZERO, budget), Instant.AFTER, 2).of(root)))
                .isEqualTo(100 * (derivatives + products));
    }
}
