package dev.qpump.protocol.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.BadInputException;
import dev.qpump.protocol.Piece;
import dev.qpump.protocol.TimeFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/0            | '1/0': not defined: it divides by zero
            t^-1           | it divides by zero at t = 0
            1/(2*t^2 - 1)  | it divides by zero near t = 0.70710
            log(-1)        | not defined: it takes the logarithm of a negative number
            sqrt(t - 1/2)  | it takes a root of a negative number at t =
            t^pi           | raises zero to a power that is not a simple fraction at t = 0
            t^(1/1024)     | raises zero to a power that is not a simple fraction
            t^(1024/1023)  | raises zero to a power that is not a simple fraction
            (-2)^t         | raises a negative number to a power that is not whole
            mod(1, t)      | it divides by zero at t = 0
            t^1001         | past the limit of 1000
            2^-1001        | past the limit of 1000
            floor(20001*t) | more than the limit of 20000 whole numbers
            """)
    void whatIsNotDefinedThroughoutIsRefused(String text, String cause) {
        assertThatThrownBy(() -> TimeFunction.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** The values are those at t = 1/4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t^(1/1023)                | 0.99864579142
            t^(1023/1022)             | 0.24966111676
            1 + t^1000                | 1
            (t - 2)^-3                | -0.18658892128
            16^t                      | 2
            sqrt((t - 1/2)^2)         | 0.25
            1/max(2*t^2 - 1, 1/2)     | 2
            log10(400*t + 1)          | 2.00432137378
            floor(-t) + sign(t - 1/2) | -2
            sinh(t)                   | 0.25261231681
            cosh(t)                   | 1.03141309988
            """)
    void whatIsDefinedHasItsValue(String text, double value) {
        assertThat(TimeFunction.parse(text).approximateAt(0.25)).isCloseTo(value, within(1e-9));
    }

    @Test
    void aFloorIsCutAtEveryLevelThatItPasses() {
        assertThat(TimeFunction.parse("floor(20*t - 3)").pieces())
                .map(Piece::end)
                .isEqualTo(IntStream.rangeClosed(1, 20)
                        .mapToObj(k -> BigFraction.of(k, 20))
                        .toList());
        assertThat(TimeFunction.parse("floor(10*t^2)").smoothPieces(6))
                .map(piece -> piece.start().multiply(1_000_000).intValue())
                .isEqualTo(IntStream.range(0, 10)
                        .mapToObj(k -> (int) (1e6 * Math.sqrt(k / 10.0)))
                        .toList());
    }
}
