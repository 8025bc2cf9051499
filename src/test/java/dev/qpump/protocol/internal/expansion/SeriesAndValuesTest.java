package dev.qpump.protocol.internal.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SeriesAndValuesTest {
    private static Instant at(int numerator, int denominator) {
        return Instant.at(BigFraction.of(numerator, denominator), new WorkBudget());
    }

    @Test
    void aTermOfTheOrderOfTheRemainderIsNotKnown() {
        Map<BigFraction, NormalForm> u = Map.of(BigFraction.ONE, NormalForm.ONE);
        assertThat(new PuiseuxSeries(u, BigFraction.ONE).leadingTerm(at(0, 1))).isEmpty();
        assertThat(new PuiseuxSeries(u, BigFraction.of(2)).leadingTerm(at(0, 1)))
                .contains(new LeadingTerm(BigFraction.ONE, NormalForm.ONE));
    }

    private static ValueAtInstant quotientOfMultiples(NormalForm factor, Instant instant) {
        NormalForm moving = Elementary.exp(NormalForm.TIME).subtract(NormalForm.TIME);
        return new ValueAtInstant(moving.multiply(factor), NormalForm.ONE, instant)
                .divide(new ValueAtInstant(moving, NormalForm.ONE, instant));
    }

    @Test
    void quotientsOfProportionalFormsAreComparedAcrossUnrelatedInstants() {
        ValueAtInstant pi = quotientOfMultiples(NormalForm.PI, at(1, 3));
        ValueAtInstant twoPi = quotientOfMultiples(NormalForm.PI.add(NormalForm.PI), at(2, 7));

        assertThat(pi.decimal(12)).isEqualByComparingTo("3.14159265359");
        assertThat(twoPi.isProvedMultiple(pi, BigFraction.of(2))).isTrue();
        assertThat(twoPi.isProvedMultiple(pi, BigFraction.of(3))).isFalse();
    }
}
