package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ModelWriter;
import dev.qpump.network.Network;
import dev.qpump.pump.Pump;
import dev.qpump.testing.Cli;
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
}
