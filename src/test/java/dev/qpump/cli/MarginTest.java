package dev.qpump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MarginTest {
    /** Two nodes joined by links of the given barrier and one more of the barrier 1. */
    private static String model(String barrier, int links) {
        return "nodes: [{id: 1, energy: cos(2*pi*t)}, {id: 2, energy: 0}]\nlinks:\n- {from: 2, to: 1, barrier: 1}\n"
                + IntStream.range(0, links)
                        .mapToObj(link -> "- {id: a" + link + ", from: 1, to: 2, barrier: " + barrier + "}\n")
                        .collect(Collectors.joining());
    }

    private static JsonNode json(String model) {
        return Cli.withInput(model, "pump", "-", "--format", "json").json();
    }

    @Test
    void aFractionThatNoTemperatureShowsGetsAWarning() {
        Cli saturated = Cli.withInput(model("tanh(20*sin(2*pi*t))", 1), "pump", "-");
        assertThat(saturated.status()).isZero();
        assertThat(saturated.err()).contains("margin", "no real temperature");
        assertThat(Cli.withInput(model("2*sin(2*pi*t)", 1), "pump", "-").err()).isEmpty();
    }

    @Test
    void anInfiniteMarginIsNullAndAFragileOneZero() {
        assertThat(json(model("1", 1)).get("margin").isNull()).isTrue();
        assertThat(Cli.run("pump", Cli.example("fragile-steps"), "--format", "json")
                        .json()
                        .get("margin")
                        .asString())
                .isEqualTo("0");
    }

    @Test
    void pastAThousandLinksItMustBeAskedFor() {
        assertThat(json(model("2", 999)).get("margin").asString()).isEqualTo("0.484");
        assertThat(json(model("2", 1000)).has("margin")).isFalse();
        assertThat(Cli.withInput(model("2", 1000), "pump", "-", "--margin").out())
                .contains("margin: at least 0.484");
    }
}
