package dev.qpump.protocol.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TypedFunctions;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyframesTest {
    private static PiecewiseForm joined(String times, String values) {
        return Keyframes.joined(
                Stream.of(times.split(" ")).map(Fractions::parse).toList(), TypedFunctions.of(values.split(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1/2   | 0 4  | 0.125 | 1
            0 1/2   | 0 4  | 0.625 | 3
            1/4 1/2 | 7 1  | 0.125 | 6
            1/4 1/2 | 7 1  | 0.875 | 4
            0 1/2   | pi 0 | 0.25  | 1.5707963267948966
            """)
    void aLineIsEnclosedTightly(String times, String values, double time, double value) {
        PiecewiseForm lines = joined(times, values);
        int piece = lines.pieceAt(BigFraction.from(time));
        for (DoubleInterval found : List.of(
                lines.over(piece, DoubleInterval.at(time)), lines.form(piece).over(DoubleInterval.at(time)))) {
            assertThat(found.low()).isBetween(value - 1e-12, value);
            assertThat(found.high()).isBetween(value, value + 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 2 1       | 2
            0 1 2+1e-30 1 | 4
            5 5 5 5       | 1
            0 x 2*x x     | 2
            """)
    void onlyFramesOnOneLineMakeOnePiece(String values, int pieces) {
        assertThat(joined("0 1/4 1/2 3/4", values).pieceCount()).isEqualTo(pieces);
    }

    @Test
    void timesThatDoublesCannotPartKeepTheirOwnLines() {
        PiecewiseForm lines = joined("0 0.5 0.50000000000000000002", "0 1 9");
        assertThat(Stream.of("0.49999999999999999999", "0.5", "0.50000000000000000001", "0.50000000000000000002")
                        .map(time -> lines.pieceAt(Fractions.parse(time))))
                .containsExactly(0, 1, 1, 2);
        DoubleInterval steep = lines.over(1, DoubleInterval.around(0.5, 0.5));
        assertThat(steep.low()).isLessThanOrEqualTo(1);
        assertThat(steep.high()).isGreaterThanOrEqualTo(9);
    }

    @Test
    void aMillionPiecesAreTheLimit() {
        PiecewiseForm.requireFewPieces(1_000_000);
        assertThatThrownBy(() -> PiecewiseForm.requireFewPieces(1_000_001)).isInstanceOf(LimitException.class);
    }
}
