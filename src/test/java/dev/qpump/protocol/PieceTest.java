package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.pump.Moment;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PieceTest {
    private static List<BigFraction> fractions(String list) {
        return Stream.of(list.split(" ")).map(Fractions::parse).toList();
    }

    /** The kink is at sqrt(1/2) = 0.70710678118654752440084... */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | 0.7
            3  | 0.707
            7  | 0.7071067
            22 | 0.7071067811865475244008
            """)
    void anIrrationalCutIsRoundedDown(int decimals, String cut) {
        List<Piece> pieces = TimeFunction.parse("abs(2*t^2 - 1)").smoothPieces(decimals);
        assertThat(pieces).map(Piece::start).isEqualTo(fractions("0 " + cut));
        assertThat(pieces).map(Piece::end).isEqualTo(fractions(cut + " 1"));
        assertThat(pieces).allMatch(Piece::isSmooth);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/4 - 1e-30 | 0.49
            1/4 + 1e-30 | 0.5
            """)
    void aCutNextToADecimalIsRoundedFromItsOwnSide(String square, String cut) {
        assertThat(TimeFunction.parse("abs(t^2 - (" + square + "))").smoothPieces(2))
                .map(Piece::end)
                .isEqualTo(fractions(cut + " 1"));
    }

    @Test
    void aRationalCutIsKeptAndAPieceWithoutRoomIsDropped() {
        assertThat(TimeFunction.parse("abs(3*t - 1)").smoothPieces(1))
                .map(Piece::end)
                .isEqualTo(fractions("1/3 1"));
        List<Piece> late = TimeFunction.parse("sign(2*t^2 - 1)").smoothPieces(0);
        assertThat(late).map(Piece::start).isEqualTo(fractions("0"));
        assertThat(late.get(0).bounds(0, 1)[0]).isCloseTo(1, within(1e-12));
    }

    @Test
    void aPieceGivesItsValueItsDerivativeAndItsBounds() {
        Piece cubic = TimeFunction.parse("t^3 + 1").pieces().get(0);
        DoubleInterval half = DoubleInterval.at(0.5);
        assertThat(cubic.value(DoubleInterval.ARITHMETIC).apply(half).middle()).isCloseTo(1.125, within(1e-12));
        assertThat(cubic.derivative(DoubleInterval.ARITHMETIC).apply(half).middle())
                .isCloseTo(0.75, within(1e-12));
        assertThat(cubic.bounds(0.5, 1)[0]).isBetween(1.125 - 1e-12, 1.125);
        assertThat(cubic.bounds(0.5, 1)[1]).isBetween(2.0, 2 + 1e-12);
    }

    @Test
    void piecesSayWhetherTheyMoveAndMayJump() {
        TimeFunction ramp = TimeFunction.parse("max(t, 1/2)");
        assertThat(ramp.pieces()).map(Piece::moves).containsExactly(false, true);
        assertThat(ramp.pieces()).map(Piece::jumpsAtStart).containsExactly(false, false);
        assertThat(ramp.smoothPieces(3)).map(Piece::jumpsAtStart).containsExactly(false, false);
        TimeFunction saw = TimeFunction.parse("mod(2*t, 1)");
        assertThat(saw.pieces()).map(Piece::jumpsAtStart).containsExactly(true, true);
        assertThat(saw.smoothPieces(3)).map(Piece::jumpsAtStart).containsExactly(true, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abs(2*t^2 - 1)", "sign(2*t^2 - 1)", "floor(t^2 + 1/2)", "sqrt(abs(2*t^2 - 1))"})
    void aKinkIsBracketedToTheDecimalsAskedFor(String text) {
        Piece whole = TimeFunction.parse(text).pieces().get(0);
        assertThat(whole.isSmooth()).isFalse();
        List<Moment> kinks = whole.kinks(30);
        assertThat(kinks).hasSize(1);
        Moment kink = kinks.get(0);
        assertThat(kink.earliest().pow(2)).isLessThan(BigFraction.of(1, 2));
        assertThat(kink.latest().pow(2)).isGreaterThan(BigFraction.of(1, 2));
        assertThat(kink.latest().subtract(kink.earliest())).isLessThan(Fractions.parse("1e-30"));
    }

    @Test
    void aZeroUnderARootIsACusp() {
        TimeFunction cusp = TimeFunction.parse("(1 + cos(2*pi*t))^(1/3)");
        assertThat(cusp.pieces().get(0).kinks(5)).containsExactly(Moment.at(BigFraction.of(1, 2)));
        assertThat(cusp.smoothPieces(5)).map(Piece::end).isEqualTo(fractions("1/2 1"));
        assertThat(TimeFunction.parse("sqrt(2 + cos(2*pi*t))").pieces().get(0).kinks(5))
                .isEmpty();
    }
}
