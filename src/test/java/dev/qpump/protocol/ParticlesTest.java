package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ModelWriter;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.Pump;
import dev.qpump.testing.Cli;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticlesTest {
    private static Model ring(int stations) {
        ModelBuilder ring = Model.builder();
        for (int k = 0; k < stations; k++) {
            ring.node("s" + k, "E" + k);
        }
        for (int k = 0; k < stations; k++) {
            ring.link("l" + k, "s" + k, "s" + (k + 1) % stations, "W" + k);
        }
        return ring.build();
    }

    @Test
    void twoParticlesOnATriangleAreTheCatenaneThatIsWrittenOutByHand() {
        String catenane = Cli.run("example", "catenane").out();
        Cli run = Cli.withInput(catenane, "pump", "-", "--format", "json");
        assertThat(run.json().get("per_particle")).hasToString("{\"ab\":\"-1/2\",\"bc\":\"-1/2\",\"ca\":\"-1/2\"}");
        assertThat(run.json().get("current").values())
                .containsExactlyElementsOf(Cli.run("pump", Cli.example("two-ring-catenane"), "--format", "json")
                        .json()
                        .get("current")
                        .values());
        assertThat(Cli.withInput(catenane, "pump", "-").out()).contains("per particle");
    }

    /** Particles on a ring keep their cyclic order, so K times the sets of K stations can be reached. */
    @ParameterizedTest
    @CsvSource({"3, 1, 3, 3", "3, 2, 6, 6", "3, 3, 1, 0", "5, 3, 30, 45", "12, 4, 1980, 5760"})
    void theStatesAreThoseThatCanBeReached(int stations, int count, int states, int links) {
        Network network = Particles.on(ring(stations), count).network();
        assertThat(network.nodeCount()).isEqualTo(states);
        assertThat(network.linkCount()).isEqualTo(links);
    }

    @Test
    void functionsAddAndWeightsMultiply() {
        Model model = ModelFile.parse("""
                particles: 2
                nodes: [{id: a, energy: A, weight: 2}, {id: b, weight: 3}, {id: c, energy: 1, weight: 5}]
                links: [{id: x, from: a, to: b, barrier: X}, {id: y, from: c, to: b, barrier: Y, weight: 7}]
                """).model();
        Network network = model.network();
        assertThat(network.nodeIds()).containsExactly("a+b", "a+c", "b+c");
        assertThat(model.energyOf(0)).contains(TimeFunction.parse("A + E_b"));
        assertThat(network.nodeWeight(0)).isEqualTo(BigFraction.of(6));
        int hop = network.link("y:a+c");
        assertThat(network.to(hop)).isZero();
        assertThat(model.barrierOf(hop)).contains(TimeFunction.parse("Y + A"));
        assertThat(network.linkWeight(hop)).isEqualTo(BigFraction.of(14));
    }

    @Test
    void aModelOfStatesSurvivesBeingWritten() {
        Model model = ModelFile.parse("""
                particles: 2
                nodes: [{id: a, energy: [1, -1, 0]}, {id: b, energy: [0, 1, -1]}, {id: c, energy: cos(2*pi*t)/3}]
                links: [{from: a, to: b, barrier: [0, 2]}, {from: b, to: c, barrier: 1}, {from: c, to: a, barrier: 0.7}]
                """).model();
        Model again = ModelFile.parse(ModelWriter.yaml(model, Claim.NONE)).model();
        assertThat(again.barriers()).isEqualTo(model.barriers());
        assertThat(Pump.of(again.itinerary()).current())
                .isEqualTo(Pump.of(model.itinerary()).current());
    }

    @Test
    void tooManyStatesAreRefused() {
        assertThatThrownBy(() -> Particles.on(ring(40), 10))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("100000 states");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            particles: 0                            | :1: a node holds at most one particle
            particles: 3                            | from 1 to 2 particles, not 3
            particles: 1.5                          | :1: 'particles' must be a whole number
            particles: 99999999999999999999         | :1: a node holds at most one particle
            particles: 2                            | :2: the energy of node 'b' is not given
            """)
    void aFaultyCountOrValueGetsItsLine(String key, String message) {
        Cli run = Cli.withInput(
                key + "\nnodes: [{id: a, energy: 0}, b]\nlinks: [{from: a, to: b, barrier: 0}]", "pump", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private static Model pair(String first, String second) {
        return Model.builder()
                .node(first, "0")
                .node(second, "1")
                .link("x", first, second, "2")
                .build();
    }

    @ParameterizedTest
    @CsvSource({"a, b, a+b", "a+, b, a+|b", "a+, b|, a+;b|", "a+;, b|, a+;~b|", "a+;, b|~, a+;+b|~"})
    void aStateJoinsItsStationsByASignThatNoneContains(String first, String second, String state) {
        assertThat(Particles.on(pair(first, second), 2).network().nodeIds()).containsExactly(state);
    }

    @Test
    void aHundredParticlesAreTheLimit() {
        assertThat(Particles.on(ring(100), 100).particles().orElseThrow().occupied(0))
                .hasSize(100);
        assertThatThrownBy(() -> Particles.on(ring(101), 101))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("particles than the limit of 100");
    }

    @Test
    void aMissingValueBecomesASymbolThatIsNotInUse() {
        Model stations = Model.builder()
                .parameter("E_a_1", "1")
                .node("a-1", null, BigFraction.ONE)
                .node("b", "W_x")
                .link("x", "a-1", "b", null, BigFraction.ONE)
                .build();
        Model states = Particles.on(stations, 1);
        assertThat(states.freeSymbols()).containsExactly("E_a_1'", "W_x", "W_x'");
        assertThat(states.network().linkIds()).containsExactly("x");
        assertThat(states.parameters()).containsOnlyKeys("E_a_1");
        assertThatThrownBy(states::barriers).hasMessage("the barrier of link 'x' is not given");
    }

    @Test
    void theCurrentOfAParticleIsTheMeanOfTheHopsOverEachLink() {
        Model stations = ring(3);
        Model states = Particles.on(stations, 2);
        Particles particles = states.particles().orElseThrow();
        Current hops = Current.of(
                states.network(),
                Map.of("l1:s0+s1", BigFraction.of(1, 3), "l1:s1+s0", BigFraction.ONE, "l0:s0+s2", BigFraction.of(-5)));
        assertThat(particles.stationLink(states.network().link("l1:s1+s0"))).isEqualTo(1);
        assertThat(particles.perParticle(hops))
                .isEqualTo(Current.of(
                        stations.network(), Map.of("l1", BigFraction.of(2, 3), "l0", BigFraction.of(-5, 2))));
        assertThatThrownBy(() -> particles.perParticle(Current.zero(stations.network())))
                .hasMessageContaining("not on the network");
    }

    @Test
    void theExponentsOfOccupiedStationsAdd() {
        List<Prefactor> powers = IntStream.of(1, 2, 4, 8, 16, 32)
                .mapToObj(exponent -> new Prefactor(BigFraction.ONE, BigFraction.of(exponent)))
                .toList();
        Model states =
                Particles.on(ring(3).withPrefactors(Prefactors.of(powers.subList(0, 3), powers.subList(3, 6))), 2);
        assertThat(states.prefactors().nodeExponent(states.network().node("s0+s2")))
                .isEqualTo(BigFraction.of(5));
        assertThat(states.prefactors().linkExponent(states.network().link("l0:s0+s2")))
                .isEqualTo(BigFraction.of(12));
    }
}
