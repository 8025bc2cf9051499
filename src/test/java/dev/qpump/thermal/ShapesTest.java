package dev.qpump.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.io.ModelFile;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cusps, kinks, jumps, pulses and saturated waves on the two-state network. */
class ShapesTest {
    private static final BigFraction BETA = BigFraction.of(3);

    private static Model twoStates(String energy, String barrier) {
        return ModelFile.parse("""
                        nodes: [{id: 1, energy: "%s"}, {id: 2, energy: 0}]
                        links: [{id: a, from: 1, to: 2, barrier: "%s"}, {id: b, from: 2, to: 1, barrier: 0}]
                        """.formatted(energy, barrier)).model();
    }

    private static void assertNear(Estimate found, BigDecimal expected) {
        assertThat(found.values())
                .allSatisfy(value -> assertThat(value)
                        .isCloseTo(expected, Offset.offset(found.error().add(expected.ulp()))));
    }

    /** The slow currents are from a tanh-sinh rule in mpmath, and those of period 20 from LSODA in SciPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(abs(cos(2*pi*t))) - 0.5 | sin(4*pi*t) | 0.6769678811246 | 0.604119188
            abs(cos(2*pi*t))^(1/3) - 0.5 | sqrt(abs(cos(2*pi*t)))*sin(4*pi*t) | 0.3554143334556 | 0.340298184
            sqrt(abs(cos(2*pi*t) - 0.3)) - 0.5 | sign(cos(2*pi*t) - 0.3) | -0.0000000000000 | -0.159140381
            max(0, cos(2*pi*t) - 0.3) - 0.2 | sin(2*pi*t) | 0.3565399831442 | 0.361774940
            sign(cos(2*pi*t) - 0.3) | sin(2*pi*t) + sign(0.3 - cos(2*pi*t)) | 0.9000106523356 | 0.899737066
            mod(t, 1) - 0.5 | floor(3*t)*sin(pi*t) - 0.5 | -0.2607970667312 | -0.261970398
            atan(5*cos(2*pi*t)) | erf(3*sin(2*pi*t)) | 0.8759396582425 | 0.871771635
            sinh(cos(2*pi*t)) | log10(cosh(1 + sin(2*pi*t))) - 0.3 | 0.3454209355194 | 0.336359181
            tanh(1000*cos(2*pi*t)) | tanh(100*sin(2*pi*t + 1.56)) | 0.7508852299834 | -0.028585805
            0.5*exp(-1e6*sin(pi*(t - 0.37))^2) | 0.5*exp(-1e6*sin(pi*(t - 0.3702))^2) | 0.0660691360611 | -0.003993431
            """)
    void eachShapeGivesTheCurrentOfASeparateCalculation(
            String energy, String barrier, BigDecimal slow, BigDecimal quick) {
        Model model = twoStates(energy, barrier);
        assertNear(Adiabatic.of(model).current(BETA, 4), slow);
        assertNear(Adiabatic.of(model).current(BETA, 12), slow);
        assertNear(Periodic.of(model, BETA, BigFraction.of(20), 8, 0).current(), quick);
        assertNear(Periodic.of(model, BETA, BigFraction.of(10).pow(40), 5, 0).current(), slow);
    }

    @Test
    void narrowPulsesAndSaturatedWavesFitAQuickCalculation() {
        BigFraction cold = BigFraction.of(100_000);
        for (Model model : List.of(
                twoStates("exp(-1e8*(t - 0.5)^2) - 0.5", "-sin(2*pi*t)"),
                twoStates("tanh(100*cos(2*pi*t))", "tanh(100*sin(2*pi*t))"))) {
            assertThat(Adiabatic.quick(model)
                            .current(cold, 6)
                            .distanceFrom(Pump.of(model.itinerary()).current()))
                    .isZero();
        }
    }

    @Test
    void aMarginChoosesATemperatureThatShowsTheFraction() {
        Model model = twoStates("cos(2*pi*t)/100000", "sin(2*pi*t)/100000");
        Current exact = Pump.of(model.itinerary()).current();
        assertThat(Approach.of(model, exact).isReached()).isFalse();
        assertThat(Approach.of(model, exact, new BigDecimal("3.5e-6")).isReached())
                .isTrue();
        assertThat(Approach.of(model, exact.negate(), new BigDecimal("3.5e-6")).isReached())
                .isFalse();
    }

    @Test
    void resultsCannotBeChanged() {
        Model model = twoStates("cos(2*pi*t)", "sin(2*pi*t)");
        Periodic periodic = Periodic.of(model, BETA, BigFraction.ONE, 3, 2);
        for (List<?> result : List.of(
                periodic.populations(),
                periodic.current().values(),
                Adiabatic.of(model).distribution(BETA, 3).trees())) {
            assertThatThrownBy(result::clear).isInstanceOf(UnsupportedOperationException.class);
        }
    }
}
