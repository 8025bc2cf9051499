package dev.qpump.protocol.internal.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are from mpmath, to 20 digits. */
class ErrorFunctionTest {
    private static void assertTight(DoubleInterval enclosure, double value) {
        assertThat(enclosure.low()).isBetween(value - 1e-12 * Math.abs(value), value);
        assertThat(enclosure.high()).isBetween(value, value + 1e-12 * Math.abs(value));
    }

    @ParameterizedTest
    @CsvSource({
        "0.125, 0.14031620480133381739", "0.5, 0.52049987781304653768", "1, 0.84270079294971486934",
        "1.9375, 0.99385680639521319999", "2, 0.99532226501895273416", "3, 0.99997790950300141456"
    })
    void theFunctionIsEnclosedTightlyOnBothSidesOfZero(double x, double value) {
        assertTight(ErrorFunction.at(x), value);
        assertTight(ErrorFunction.at(-x), -value);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.25539567631050574387",
        "3, 0.17900115118138995042",
        "5, 0.11070463773306862637",
        "10, 0.056140992743822585857",
        "100, 0.0056416137829894329036"
    })
    void theScaledTailIsEnclosedTightly(double x, double value) {
        assertTight(ErrorFunction.scaledTail(DoubleInterval.at(x)), value);
        DoubleInterval overAll = ErrorFunction.scaledTail(new DoubleInterval(2, 100));
        assertThat(value).isBetween(overAll.low(), overAll.high());
    }
}
