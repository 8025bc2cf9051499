package dev.qpump.protocol.internal.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.pump.Pump;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedValuesTest {
    private static Model parallel(String... barriers) {
        ModelBuilder builder = Model.builder().node("1", "cos(2*pi*t)").node("2", "0");
        for (int link = 0; link < barriers.length; link++) {
            builder.link("l" + link, "1", "2", barriers[link]);
        }
        return builder.build();
    }

    private static void assertOnePair(List<RoundedValues.RoundedPair> found, String quantity, String... members) {
        assertThat(found).hasSize(1);
        assertThat(found.get(0).quantity()).isEqualTo(quantity);
        assertThat(List.of(found.get(0).first(), found.get(0).second())).containsExactlyInAnyOrder(members);
    }

    @ParameterizedTest
    @CsvSource({
        "0.333333, 1/3",
        "0.6666667, 2/3",
        "sqrt(2), 1.41421356",
        "-3.14159, -pi",
        "0.3, 0.30000000000000004",
        "0.3333333*cos(2*pi*t), cos(2*pi*t)/3"
    })
    void aLongDecimalLooksLikeTheValueThatItRounds(String one, String other) {
        assertOnePair(
                new RoundedValues(parallel("7", one, "-7", other)).all(),
                "barriers",
                "'l1' (" + one + ")",
                "'l3' (" + other + ")");
    }

    /** The last two agree at t = 0.137 alone. */
    @ParameterizedTest
    @CsvSource({
        "0.33333, 1/3",
        "0.333333300, 0.3333334",
        "0.33333311, 1/3",
        "1/3, 1/3 + 1e-9",
        "1/3, 0.3333333 + sin(2*pi*(t - 0.137))"
    })
    void shortDecimalsAndRealDifferencesAreTakenAsMeant(String one, String other) {
        assertThat(new RoundedValues(parallel(one, other)).all()).isEmpty();
    }

    @Test
    void onlyBarriersThatCompeteForTheFlowDecideIt() {
        Model model = parallel("2/3", "0.3333333", "0.6666667", "1/3");
        RoundedValues rounded = new RoundedValues(model);
        BarrierOrder order = model.orderAt(BigFraction.ZERO);
        Current flow = Current.of(model.network(), Map.of("l1", BigFraction.ONE));
        String[] lowest = {"'l1' (0.3333333)", "'l3' (1/3)"};

        assertThat(rounded.all()).hasSize(2);
        assertOnePair(rounded.deciding(order, flow), "barriers", lowest);
        assertOnePair(rounded.decidingTrees(order), "barriers", lowest);
        assertOnePair(rounded.deciding(Pump.of(model.itinerary())), "barriers", lowest);
    }

    @Test
    void onlyEnergiesThatAreEverLowestDecideACurrent() {
        List<String> energies = List.of("cos(2*pi*t)", "1/3", "0.3333333", "2/3", "0.6666667");
        ModelBuilder builder = Model.builder();
        IntStream.range(0, 5).forEach(node -> builder.node("n" + node, energies.get(node)));
        IntStream.range(1, 5).forEach(node -> builder.link("l" + node, "n0", "n" + node, "0"));
        Model model = builder.build();

        assertOnePair(
                new RoundedValues(model).deciding(Pump.of(model.itinerary())),
                "energies",
                "'n1' (1/3)",
                "'n2' (0.3333333)");
    }

    @Test
    void closeBarriersInSeriesDecideNothing() {
        Model model = Model.builder()
                .node("1", "cos(2*pi*t)")
                .node("2", "5")
                .node("3", "0")
                .link("a", "1", "2", "1/3")
                .link("b", "2", "3", "0.3333333")
                .build();
        RoundedValues rounded = new RoundedValues(model);
        BarrierOrder order = model.orderAt(BigFraction.ZERO);
        assertThat(rounded.all()).hasSize(1);
        assertThat(rounded.deciding(Pump.of(model.itinerary()))).isEmpty();
        assertThat(rounded.deciding(
                        order, Current.of(model.network(), Map.of("a", BigFraction.ONE, "b", BigFraction.ONE))))
                .isEmpty();
        assertThat(rounded.decidingTrees(order)).isEmpty();
    }

    @Test
    void twoLongDecimalsAreOneOnlyWithinNoise() {
        assertThat(new RoundedValues(parallel("0.1234567", "0.12345670000001")).all())
                .hasSize(1);
        assertThat(new RoundedValues(parallel("0.1234567", "0.123456700001")).all())
                .isEmpty();
    }

    @Test
    void aShortDecimalIsFoundNextToALongOneAtAnyScale() {
        assertThat(new RoundedValues(parallel("2500", "2499.999")).all()).hasSize(1);
        assertThat(new RoundedValues(parallel("-0.0012345", "-0.001234501")).all())
                .hasSize(1);
    }

    @Test
    void twentyPairsAreTheMost() {
        String[] barriers = IntStream.range(0, 25)
                .boxed()
                .flatMap(k -> Stream.of(k + " + 1/3", k + ".3333333"))
                .toArray(String[]::new);
        assertThat(new RoundedValues(parallel(barriers)).all()).hasSize(20);
    }

    @Test
    void aParameterIsShownByItsDefinitionAndMembersWithoutAValueArePassedOver() {
        Model model = Model.builder()
                .parameter("third", "0.3333333")
                .node("1", null, BigFraction.ONE)
                .node("2", "x")
                .link("a", "1", "2", "third")
                .link("b", "1", "2", "1/3")
                .link("c", "1", "2", null, BigFraction.ONE)
                .build();
        assertOnePair(new RoundedValues(model).all(), "barriers", "'third' (0.3333333)", "'b' (1/3)");
    }
}
