package dev.qpump.protocol.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TypedFunctions;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
    private static Instant at(String time) {
        return Instant.at(Fractions.parse(time), new WorkBudget());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            floor(2*t) | 1/2 | LEFT_LIMIT  | 0 | 0
            floor(2*t) | 1/2 | RIGHT_LIMIT | 1 | 1
            floor(2*t) | 1/2 | THROUGHOUT  | 0 | 1
            mod(t, 1)  | 0   | JUST_BEFORE | 1 | 1
            mod(t, 1)  | 0   | JUST_AFTER  | 0 | 0
            """)
    void valuesAreThoseOfTheSideAskedFor(String text, String time, Comparison.Place place, double low, double high) {
        DoubleInterval values = new Differences(TypedFunctions.of(text)).values(0, at(time), place);
        assertThat(values.low()).isBetween(low - 1e-9, low);
        assertThat(values.high()).isBetween(high, high + 1e-9);
    }

    @Test
    void aBlurHasNoSides() {
        Instant blur = Instant.blur(BigFraction.of(1, 2), BigFraction.of(3, 4), new WorkBudget());
        DoubleInterval values =
                new Differences(TypedFunctions.of("floor(2*t)")).values(0, blur, Comparison.Place.RIGHT_LIMIT);
        assertThat(values.low()).isNotPositive();
        assertThat(values.high()).isGreaterThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mod(t, 1)    | 0   | true
            mod(t, 1)    | 1/2 | false
            floor(2*t)   | 1/2 | true
            floor(2*t)   | 1/4 | false
            abs(t - 1/2) | 1/2 | false
            abs(t - 1/2) | 0   | false
            """)
    void aJumpIsSuspectedOnlyAtTheCutsOfAFunctionThatJumps(String text, String time, boolean jumps) {
        assertThat(new Differences(TypedFunctions.of(text)).mayJumpAt(0, at(time)))
                .isEqualTo(jumps);
    }
}
