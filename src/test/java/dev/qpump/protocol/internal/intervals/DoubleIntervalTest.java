package dev.qpump.protocol.internal.intervals;

import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Arithmetic;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleIntervalTest {
    private static final Arithmetic<DoubleInterval> IN = DoubleInterval.ARITHMETIC;

    private static DoubleInterval between(double low, double high) {
        return new DoubleInterval(low, high);
    }

    private static void assertJustAround(DoubleInterval found, double low, double high) {
        assertThat(found.low()).isBetween(low - 1e-12, low);
        assertThat(found.high()).isBetween(high, high + 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 1, 1, 1", "0, 2, 0, -1, 1", "-2, 0, 0, -1, 1", "0, 0, 0, -1, 1", "-2, -1, -1, -1, -1"})
    void anIntervalThatTouchesZeroHasNoSign(int low, int high, int sign, int least, int most) {
        assertThat(between(low, high).sign()).isEqualTo(sign);
        assertThat(IN.sign(between(low, high))).isEqualTo(between(least, most));
        assertThat(IN.power(between(low, high), -1).equals(DoubleInterval.WHOLE))
                .isEqualTo(sign == 0);
    }

    @Test
    void wavesReachTheirPeaksAndTroughsInsideAnInterval() {
        for (int from = -8; from <= 8; from++) {
            for (int to = from; to <= from + 8; to++) {
                DoubleInterval angles = between(from * Math.PI / 4, to * Math.PI / 4);
                var sines = IntStream.rangeClosed(from, to)
                        .mapToDouble(k -> Math.sin(k * Math.PI / 4))
                        .summaryStatistics();
                var cosines = IntStream.rangeClosed(from, to)
                        .mapToDouble(k -> Math.cos(k * Math.PI / 4))
                        .summaryStatistics();
                assertJustAround(IN.sin(angles), sines.getMin(), sines.getMax());
                assertJustAround(IN.cos(angles), cosines.getMin(), cosines.getMax());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void wavesAreFollowedBelowAMillionRadians(int sign) {
        assertThat(IN.sin(DoubleInterval.at(sign * 1e6))).isEqualTo(between(-1, 1));
        assertJustAround(IN.sin(DoubleInterval.at(sign * 999_999)), Math.sin(sign * 999_999), Math.sin(sign * 999_999));
    }

    @Test
    void operationsOnWideIntervalsGiveTheirRanges() {
        DoubleInterval x = between(-3, 2);
        assertJustAround(IN.add(x, between(1, 5)), -2, 7);
        assertJustAround(IN.multiply(x, between(-5, 4)), -12, 15);
        assertJustAround(IN.power(x, 2), 0, 9);
        assertJustAround(IN.power(x, 3), -27, 8);
        assertJustAround(IN.power(between(-4, -2), -1), -0.5, -0.25);
        assertJustAround(IN.root(between(-1, 9), 2), 0, 3);
        assertJustAround(IN.root(between(-1, 8), 3), 0, 2);
        assertJustAround(IN.abs(between(-3, -2)), 2, 3);
        assertJustAround(IN.floor(between(-0.5, 2.5)), -1, 2);
        assertThat(IN.multiply(DoubleInterval.at(0), DoubleInterval.WHOLE)).isEqualTo(DoubleInterval.WHOLE);
        assertThat(IN.log(between(-2, -1))).isEqualTo(DoubleInterval.WHOLE);
        assertThat(IN.exp(DoubleInterval.at(1000)).low()).isFinite().isGreaterThan(1e300);
    }

    @Test
    void intervalsAreClosedSets() {
        assertThat(between(1, 3).hull(between(2, 5))).isEqualTo(between(1, 5));
        assertThat(between(1, 3).intersect(between(2, 5))).isEqualTo(between(2, 3));
        assertThat(IntStream.range(0, 5).mapToObj(k -> between(1, 3).overlaps(DoubleInterval.at(k))))
                .containsExactly(false, true, true, true, false);
        assertThat(DoubleInterval.at(Double.MAX_VALUE).middle()).isEqualTo(Double.MAX_VALUE);
        assertThat(DoubleInterval.approximate(fraction("1e400").add(1).divide(fraction("4e400"))))
                .isEqualTo(0.25);
    }
}
