package dev.qpump.protocol.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TypedFunctions;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothFormsTest {
    private static SmoothForms smooth(String text) {
        return SmoothForms.of(TypedFunctions.read(text));
    }

    private static Instant at(String time) {
        return Instant.at(Fractions.parse(time), new WorkBudget());
    }

    private static void assertRange(DoubleInterval found, double low, double high) {
        assertThat(found.low()).isBetween(low - 1e-9, low);
        assertThat(found.high()).isBetween(high, high + 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t              | 1/4 | 0.25  | 0.25
            abs(t - 1/2)   | 7/8 | 0.375 | 0.375
            abs(2*t^2 - 1) | 1   | 1     | 1
            floor(4*t)     | 5/8 | 2     | 2
            floor(4*t)     | 1/2 | 1     | 2
            floor(4*t)     | 0   | 0     | 3
            mod(t, 1)      | 0   | 0     | 1
            """)
    void theValuesRoundATimeAreItsTwoLimits(String text, String time, double low, double high) {
        assertRange(smooth(text).around(at(time)), low, high);
    }

    @Test
    void theValuesRoundABlurAreThoseOfEachPieceOnItsOwnPart() {
        Instant blur = Instant.blur(BigFraction.of(3, 8), BigFraction.of(3, 4), new WorkBudget());
        assertRange(smooth("abs(t - 1/2)").around(blur), 0, 0.25);
    }

    @Test
    void eachSideOfACutHasItsPiece() {
        SmoothForms steps = smooth("sign(t - 1/2) + sign(2*t^2 - 1)");
        Instant irrational = steps.start(2, new WorkBudget());
        assertThat(Stream.of(at("0"), at("1/4"), at("1/2"), irrational, at("3/4"))
                        .map(time ->
                                steps.pieceBeside(time, Instant.BEFORE) + "-" + steps.pieceBeside(time, Instant.AFTER)))
                .containsExactly("2-0", "0-0", "0-1", "1-2", "2-2");
        assertRange(steps.around(irrational), 0, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(2*t^2 - 1)  | max(1 - 2*t^2, 2*t^2 - 1)
            sign(2*t^2 - 1) | sign(4*t^4 - 1)
            sign(t - 1/2)   | 2*floor(2*t) - 1
            """)
    void theSameCutsAndFormsAreEqual(String one, String other) {
        assertThat(smooth(one)).isEqualTo(smooth(other)).hasSameHashCodeAs(smooth(other));
    }

    @Test
    void anotherCutOrFormIsNot() {
        List<SmoothForms> all = Stream.of(
                        "-1", "sign(t - 1/2)", "sign(t - 1/3)", "sign(1/2 - t)", "sign(2*t^2 - 1)", "sign(3*t^2 - 1)")
                .map(SmoothFormsTest::smooth)
                .toList();
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < all.size(); j++) {
                assertThat(all.get(i).equals(all.get(j))).isEqualTo(i == j);
            }
        }
        assertThat(all.subList(0, 5)).map(SmoothForms::hashCode).doesNotHaveDuplicates();
    }
}
