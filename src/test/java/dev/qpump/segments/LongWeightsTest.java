package dev.qpump.segments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.TimeFunction;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Weights with all the digits of a double make flows of thousands of digits. */
class LongWeightsTest {
    private static final int SIDE = 14;

    private static Model gatedLattice(Supplier<BigFraction> weights) {
        int nodes = SIDE * SIDE;
        ModelBuilder model = Model.builder().node("0", "cos(2*pi*t)");
        for (int node = 1; node < nodes; node++) {
            model.node("" + node, node == nodes - 1 ? "0" : "5");
        }
        TimeFunction level = TimeFunction.parse("0");
        for (int node = 1; node < nodes; node++) {
            if (node % SIDE > 0) {
                model.link("across " + node, "" + (node - 1), "" + node, level, weights.get());
            }
            if (node >= SIDE) {
                model.link("down " + node, "" + (node - SIDE), "" + node, level, weights.get());
            }
        }
        return model.link("gate", "0", "" + (nodes - 1), "sin(2*pi*t)").build();
    }

    @Test
    void theMarginOfAGateDoesNotDependOnTheWeights() {
        Random random = new Random(1);
        Margin weighted = Margin.of(gatedLattice(() -> BigFraction.from(random.nextDouble())));
        assertThat(weighted.toString())
                .startsWith("at least 0.3")
                .isEqualTo(Margin.of(gatedLattice(() -> BigFraction.ONE)).toString());
    }
}
