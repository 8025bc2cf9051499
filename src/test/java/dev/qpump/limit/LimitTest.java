package dev.qpump.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.exact.Fractions;
import dev.qpump.limit.Passage.Finding;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.Particles;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.testing.Cli;
import dev.qpump.thermal.Adiabatic;
import dev.qpump.thermal.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class LimitTest {
    private static final TimeFunction ZERO = TimeFunction.of(BigFraction.ZERO);

    /** Two nodes and two links; x and y stand for the cosine and the sine of the phase. */
    private static ModelBuilder twoStates(String energy, String barrier, String weight) {
        return Model.builder()
                .node("1", function(energy), BigFraction.ONE)
                .node("2", ZERO, BigFraction.ONE)
                .link("a", "1", "2", function(barrier), Fractions.parse(weight))
                .link("b", "2", "1", ZERO, BigFraction.ONE);
    }

    private static TimeFunction function(String text) {
        return TimeFunction.parse(text.replaceAll("\\bx\\b", "cos(2*pi*t)").replaceAll("\\by\\b", "sin(2*pi*t)"));
    }

    @ParameterizedTest
    @CsvSource({
        "cases/through-irrational, 1/2",
        "cases/through-keyframes, -1/2",
        "cases/through-touching, 1/2",
        "limit/third-order, 1/2",
        "limit/in-phase, ''",
        "cases/two-state, 1"
    })
    void theExamplesAreExact(String file, String current) {
        Cli run = Cli.run("limit", "testdata/" + file + ".yaml", "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("exact").asBoolean()).isTrue();
        assertThat(run.json().get("current").path("a").asString("")).isEqualTo(current);
    }

    @Test
    void aLogarithmIsGivenToTheDigitsAskedFor() {
        JsonNode answer = Cli.run("limit", "testdata/limit/logarithm.yaml", "--digits", 40, "--format", "json")
                .json();
        BigDecimal twiceLogTwo = BigDecimalMath.log(BigDecimal.valueOf(4), new MathContext(60));
        assertThat(answer.get("exact").asBoolean()).isFalse();
        assertThat(new BigDecimal(answer.get("current").get("a").asString()))
                .isEqualTo(twiceLogTwo.subtract(BigDecimal.ONE).setScale(40, RoundingMode.HALF_EVEN));
        assertThat(new BigDecimal(answer.get("error").asString())).isLessThan(new BigDecimal("1e-40"));
    }

    @ParameterizedTest
    @CsvSource({
        // A plain crossing gives half the cell's current for any slopes.
        "x - 3/5, pi*(y - 4/5), 1, 1/2, CONSTANT_SUM",
        "x - 3/5, 1e-30*(y - 4/5), 1, 1/2, CONSTANT_SUM",
        "x - 3/5, 1.2345*(y - 4/5), 1, 1/2, CONSTANT_SUM",
        // The barriers part more slowly than the energies, so the weights share the flow.
        "x, y + 1, 2, 2/3, DIFFERENT_ORDERS",
        "x, abs(x)^(3/2)*(y + 2), 2, 0, DIFFERENT_ORDERS",
        // Equal slopes and weights: the flow is linear in the population.
        "x, abs(x)*(1 + y)/2 + x*(1 - y)/2, 1, 1/4, NO_LOGARITHM",
        // The meetings cancel each other, whatever each one holds.
        "x, 2*x, 2, 0, LOGARITHM",
        "x, sqrt(2)*x, 2, 0, NO_SIMPLE_RATIO",
        "x - 1/3, pi*(x - 1/3), 2, 0, NO_SIMPLE_RATIO",
        "x - 1/3, (x - 1/3)*(sqrt(2) + x), 2, 0, NO_SIMPLE_RATIO",
        "x - 1/3, 1.2345*(x - 1/3)*(2 + x), 3, 0, NO_SIMPLE_RATIO",
        "x + y^3 - 0.2, (x + y^3 - 0.2)*(sqrt(2) + x + y^3), 2, 0, NO_SIMPLE_RATIO",
        "x + y^3 - 0.2, exp(x + y^3) - exp(0.2), 2, 0, NO_SIMPLE_RATIO",
        "x - 1/3, (x - 1/3)*(2 + sqrt(2 + y^2)), 2, 0, NO_SIMPLE_RATIO",
        "x, 2*x, 1048583, 0, LOGARITHM"
    })
    void aFractionIsProved(String energy, String barrier, String weight, String current, Finding finding) {
        Limit limit = Limit.of(twoStates(energy, barrier, weight).build());
        assertThat(limit.current().on("a")).isEqualTo(Fractions.parse(current));
        assertThat(limit.passages().get(0).finding()).isEqualTo(finding);
    }

    /** The digits of these are those of a fraction far beyond what is asked for. */
    @ParameterizedTest
    @CsvSource({
        "x - 3/5, 4/3*(y - 4/5), 1.00000000000000000000000000000000000000000000000001",
        "x, sqrt(2)*x*(1 + 1e-50*y), 2",
        "x + y^3 - 0.2, (x + y^3 - 0.2)*(sqrt(2) + x + y^3 + 1e-50*y), 2",
        "x - 1/3, (x - 1/3)*(sqrt(2) + x + 1e-50*y), 2"
    })
    void aNearMissIsNotTakenForAFraction(String energy, String barrier, String weight) {
        Limit limit = Limit.of(twoStates(energy, barrier, weight).build());
        assertThat(limit.isExact()).isFalse();
        assertThat(limit.estimate(12).values().get(0).stripTrailingZeros().scale())
                .isLessThanOrEqualTo(1);
        assertThatThrownBy(limit::current).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @CsvSource({"x, abs(x)*(2 + y), 2", "x - 3/5, max(y - 4/5; 3*(y - 4/5)), 1"})
    void kinksAreApproached(String energy, String barrier, String weight) {
        Model model = twoStates(energy, barrier.replace(';', ','), weight).build();
        LimitProperties.assertClose(
                Adiabatic.of(model).current(BigFraction.of(100_000), 5),
                Limit.of(model).estimate(5),
                5e-5);
    }

    /** Barriers that part very slowly tie throughout, and steep ones change over when half the population has moved. */
    @ParameterizedTest
    @CsvSource({"1e-40, 2, 0.333333333333", "1e40, 2, 0.500000000000", "1e40, 1e-300, 0.500000000000"})
    void slopesMayDifferByAnyFactor(String slope, String weight, BigDecimal current) {
        Limit limit =
                Limit.of(twoStates("x - 3/5", slope + "*(y - 4/5)", weight).build());
        assertThat(limit.estimate(12).values().get(0)).isEqualTo(current);
    }

    /** Only the ratios of the slopes count, and not the common order at which the functions part. */
    @ParameterizedTest
    @CsvSource({
        "sign(x)*sqrt(abs(x)), sqrt(abs(4*x))*y, 1/2",
        "sign(x)*abs(x)^(2/3), abs(8*x^3)^(2/9)*2^(1/3)*y, 2/3",
        "x, 4*(exp(sqrt(abs(x))) - 1 - sqrt(abs(x)))*y, 1",
        "x*abs(x), 2*x^2*y, 2",
        "sign(x - 3/5)*sqrt(abs(x - 3/5)), 5/2*sin(sqrt(abs(x - 3/5)))*y, 1/2"
    })
    void cuspsAndTouchesGiveWhatAKinkDoes(String energy, String barrier, String order) {
        Limit limit = Limit.of(twoStates(energy, barrier, "1").build());
        assertThat(limit.passages().get(0).contacts())
                .extracting(Contact::order)
                .containsOnly(Fractions.parse(order));
        Limit kink = Limit.of(twoStates("x", "2*abs(x)*y", "1").build());
        assertThat(limit.estimate(12).values())
                .isEqualTo(kink.estimate(12).values())
                .containsOnly(new BigDecimal("0.693147180560"));
    }

    /** One link of a large level changes, which is integrated over its few tree polynomials. */
    @Test
    void aLargeLevelActsAsItsConductance() {
        ModelBuilder model = Model.builder()
                .node("1", function("x - 3/5"), BigFraction.ONE)
                .node("2", ZERO, BigFraction.ONE)
                .link("a", "1", "2", function("4/3*(y - 4/5)"), BigFraction.of(500));
        for (int link = 0; link < 250; link++) {
            model.link("b" + link, "2", "1", ZERO, BigFraction.ONE);
        }
        assertThat(Limit.of(model.build()).estimate(12).values().get(0)).isEqualTo("0.386294361120");
    }

    @Test
    void particlesShareTheCurrent() {
        Model stations = twoStates("x - 3/5", "4/3*(y - 4/5)", "2")
                .node("3", function("-5"), BigFraction.ONE)
                .link("c", "2", "3", function("9"), BigFraction.ONE)
                .build();
        Model states = Particles.on(stations, 2);
        Estimate each = Limit.of(states).estimatePerParticle(states.particles().orElseThrow(), 6);
        assertThat(each.values()).map(BigDecimal::toPlainString).containsExactly("0.193147", "0.193147", "0.000000");
    }

    @Test
    void aTieThatCannotBeSettledGivesNoNumber() {
        Limit limit =
                Limit.of(twoStates("x", "x + atan(2) + atan(1/2) - pi/2", "1").build());
        assertThat(limit.hasValue()).isFalse();
        assertThat(limit.doubts()).map(Object::toString).containsExactly("1/4", "3/4");
        assertThatThrownBy(() -> limit.estimate(3)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aMeetingIsExplained() {
        assertThat(Cli.run("limit", "testdata/limit/third-order.yaml").out())
                .contains("meeting at t = 1/4")
                .contains("after:  energy 2 is above 1 by 372.075320164 u^3")
                .contains("before: barrier a is above b by 6.28318530718 u");
    }

    /** A chain of idle loops, and barriers that tie on it, change nothing. */
    @Test
    void onlyThePartInPlayCounts() {
        ModelBuilder model = twoStates("x - 3/5", "4/3*(y - 4/5)", "2");
        TimeFunction high = TimeFunction.of(BigFraction.of(5));
        for (int node = 3; node < 3000; node++) {
            model.node("" + node, high, BigFraction.ONE);
            model.link("c" + node, "" + (node - 1), "" + node, ZERO, BigFraction.ONE);
            model.link(
                    "d" + node, "" + (node - 1), "" + node, function((1 + node % 7) + "*(y - 4/5)"), BigFraction.ONE);
        }
        Limit limit = Limit.of(model.build());
        assertThat(limit.passages().get(0).contacts()).hasSize(4);
        assertThat(limit.estimate(12).values())
                .filteredOn(value -> value.signum() != 0)
                .containsExactly(new BigDecimal("0.386294361120"), new BigDecimal("0.386294361120"));
    }

    @ParameterizedTest
    @CsvSource({"0, at least 1", "101, the limit is 100 digits"})
    void badDigitsAreRefused(String digits, String cause) {
        Cli run = Cli.run("limit", Cli.example("two-state"), "--digits", digits);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
