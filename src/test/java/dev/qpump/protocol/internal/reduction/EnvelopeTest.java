package dev.qpump.protocol.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.TypedFunctions;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    @Test
    void ofTheRationalConstantsOnlyTheLeastContends() {
        assertThat(Envelope.contenders(TypedFunctions.of("1/3", "t", "1/3 - 1e-30", "pi", "2")))
                .containsExactly(1, 2, 3);
        assertThat(Envelope.contenders(TypedFunctions.of("0", "1"))).containsExactly(0);
    }

    /** Neighbouring tangents of a parabola meet halfway between their points. */
    @Test
    void everyChangeOfTheLowestOfManyIsACut() {
        FunctionList tangents = TypedFunctions.of(IntStream.rangeClosed(0, 9)
                .mapToObj(k -> k * k + " - " + 18 * k + "*t")
                .toArray(String[]::new));
        List<Instant> cuts = new Envelope(tangents, Envelope.contenders(tangents), new WorkBudget()).cuts();
        assertThat(cuts)
                .map(Instant::low)
                .containsAll(IntStream.range(0, 9)
                        .mapToObj(k -> BigFraction.of(2 * k + 1, 18))
                        .toList());
    }

    @Test
    void energiesThatTakeManyDigitsToPartAreParted() {
        BigDecimal below = new BigDecimal(2).sqrt(new MathContext(1200, RoundingMode.DOWN));
        FunctionList close = TypedFunctions.of("sqrt(2)", below.toPlainString());
        WorkBudget budget = new WorkBudget();
        assertThat(new Envelope(close, List.of(0, 1), budget)
                        .lowest(Instant.at(BigFraction.ZERO, budget), Comparison.Place.RIGHT_LIMIT))
                .isEqualTo(new Comparison.Level(List.of(1), true));
    }
}
