package dev.qpump.protocol.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.TypedFunctions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicityTest {
    private static String fault(String text) {
        return Periodicity.fault(TypedFunctions.read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"t*(1 - t)", "mod(t, 1)", "mod(3*t, 1)^2", "sign(sin(2*pi*t))", "x*t"})
    void aFunctionMayCloseUpOrStartAfresh(String text) {
        assertThat(fault(text)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            floor(2*t)         | 1
            mod(t, 2)          | 1
            100*t              | 100
            1000*t             | 1e+3
            1230*t             | 1230
            (exp(1e-60) - 1)*t | 1e-60
            """)
    void anyOtherIsToldItsMismatch(String text, String size) {
        assertThat(fault(text)).startsWith("differs at t = 0 and t = 1, by " + size + "; ");
    }
}
