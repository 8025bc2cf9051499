package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class TimeTablesTest {
    /** Takes times and values in turn. */
    private static Map<BigFraction, TimeFunction> table(String... entries) {
        Map<BigFraction, TimeFunction> table = new HashMap<>();
        for (int k = 0; k < entries.length; k += 2) {
            table.put(Fractions.parse(entries[k]), TimeFunction.parse(entries[k + 1]));
        }
        return table;
    }

    @Test
    void theTimeOneIsTheTimeZero() {
        TimeFunction tent = TimeFunction.parse("abs(2*t - 1)");
        assertThat(TimeFunction.keyframes(table("1/2", "0", "1", "1"))).isEqualTo(tent);
        assertThat(TimeFunction.keyframes(table("0", "1", "1/2", "0", "1", "1")))
                .isEqualTo(tent);
        assertThat(TimeFunction.keyframes(table("1", "5"))).isEqualTo(TimeFunction.parse("5"));
        assertThatThrownBy(() -> TimeFunction.steps(table("0", "1", "1", "2")))
                .hasMessageContaining("the step at time 1 must repeat the value at time 0");
    }

    @Test
    void aLineMayJoinARationalValueToAnIrrationalOne() {
        assertThat(TimeFunction.keyframes(table("0", "pi", "1/2", "1")))
                .isEqualTo(TimeFunction.parse("1 + (pi - 1)*abs(2*t - 1)"));
    }

    @Test
    void aTableWithoutValuesOrOutsideThePeriodIsRefused() {
        assertThatThrownBy(() -> TimeFunction.keyframes(table())).hasMessage("there are no keyframes");
        assertThatThrownBy(() -> TimeFunction.steps(table("0", "1", "3/2", "2")))
                .hasMessageContaining("3/2 is outside");
        assertThatThrownBy(() -> TimeFunction.steps(table("-1", "1", "0", "2"))).hasMessageContaining("-1 is outside");
    }

    @Test
    void theValuesRoundTheStartOfThePeriodIncludeItsEnd() {
        SmoothForms steps = TimeFunction.steps(table("0", "1", "1/2", "5")).smooth();
        DoubleInterval atStart = steps.around(Instant.at(BigFraction.ZERO, new WorkBudget()));
        DoubleInterval inside = steps.around(Instant.at(BigFraction.of(1, 4), new WorkBudget()));
        assertThat(atStart.low()).isCloseTo(1, within(1e-9));
        assertThat(atStart.high()).isCloseTo(5, within(1e-9));
        assertThat(inside.high()).isCloseTo(1, within(1e-9));
    }
}
