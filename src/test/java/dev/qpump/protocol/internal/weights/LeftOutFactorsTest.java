package dev.qpump.protocol.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.Prefactors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class LeftOutFactorsTest {
    private static List<Prefactor> powers(int... exponents) {
        return IntStream.of(exponents)
                .mapToObj(exponent -> new Prefactor(BigFraction.ONE, BigFraction.of(exponent)))
                .toList();
    }

    /** The lowest energy changes at t = 0 and t = 1/2. */
    private static Model parallel(String... barriers) {
        ModelBuilder builder = Model.builder().node("a", "sin(2*pi*t)").node("b", "0");
        IntStream.range(0, barriers.length).forEach(link -> builder.link("l" + link, "a", "b", barriers[link]));
        return builder.build();
    }

    private static LeftOutFactors ofLinks(Model model, int... exponents) {
        return new LeftOutFactors(model.network(), Prefactors.of(powers(0, 0), powers(exponents)));
    }

    @Test
    void aTieAboveDoesNotMakeLowerLinksCompete() {
        Model model = parallel("0", "1", "5", "5 + sin(2*pi*t)");
        assertThat(ofLinks(model, 0, 1, 0, 0).inProtocol(model.itinerary())).isEmpty();
    }

    @Test
    void linksOfOneGroupMatterOnlyWhereTheyCarryTheFlow() {
        Model model = parallel("0", "0", "1", "1");
        assertThat(ofLinks(model, 0, 1, 0, 0).inProtocol(model.itinerary()))
                .contains(new LeftOutFactors.Unequal(false, "l0", "l1"));
        LeftOutFactors above = ofLinks(model, 1, 1, 0, 1);
        assertThat(above.inProtocol(model.itinerary())).isEmpty();
        assertThat(above.withinGroups()).contains(new LeftOutFactors.Unequal(false, "l2", "l3"));
    }

    @Test
    void differentGroupsCompeteInAPassageAndAtAFiniteTemperature() {
        Model model = parallel("0", "sin(2*pi*t)");
        LeftOutFactors links = ofLinks(model, 0, 1);
        LeftOutFactors nodes = new LeftOutFactors(model.network(), Prefactors.of(powers(0, 1), powers(0, 0)));
        assertThat(List.of(links.withinGroups(), nodes.withinGroups())).allMatch(Optional::isEmpty);
        assertThat(List.of(links.inPassages(model.itinerary()), links.atAnyTemperature()))
                .containsOnly(Optional.of(new LeftOutFactors.Unequal(false, "l0", "l1")));
        assertThat(List.of(nodes.inPassages(model.itinerary()), nodes.atAnyTemperature()))
                .containsOnly(Optional.of(new LeftOutFactors.Unequal(true, "a", "b")));
        assertThat(nodes.inPassages(parallel("0", "1").itinerary())).isEmpty();
    }

    @Test
    void aRefusalNamesTheMembers() {
        assertThat(new LeftOutFactors.Unequal(true, "a", "b").refusal()).hasMessageContaining("nodes 'a' and 'b'");
        assertThat(new LeftOutFactors.Unequal(false, "x", "y").refusal()).hasMessageContaining("links 'x' and 'y'");
    }
}
