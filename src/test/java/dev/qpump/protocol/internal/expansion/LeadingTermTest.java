package dev.qpump.protocol.internal.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.piecewise.ExpressionReader;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import dev.qpump.protocol.internal.typed.AsTyped;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeadingTermTest {
    private static NormalForm form(String text) {
        Source.Text source = (Source.Text) AsTyped.source(TimeFunction.parse(text));
        return ExpressionReader.read(source, name -> PiecewiseForm.of(NormalForm.ZERO))
                .form(0);
    }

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
}
