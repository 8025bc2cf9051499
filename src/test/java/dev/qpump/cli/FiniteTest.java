package dev.qpump.cli;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class FiniteTest {
    private static Cli run(String command, String name, String options) {
        return Cli.run(Stream.concat(Stream.of(command, example(name)), Stream.of(options.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "--beta 1 --digits 30, 0.174138215607352240613973608493",
        "--beta 5 --digits 30, 0.963235059753562265998638175333",
        "--beta 20 --digits 30, 0.999999990888519950553612577344",
        "--beta 5 --digits 18, 0.963235059753562266",
        "--beta 5000, 1.000000000000",
        "--beta 0, 0.000000000000",
        "--beta 2 --period 1 --digits 7, 0.1854845",
        "--beta 50 --period 1 --digits 5, 0.24645",
        "--beta 400 --period 1e900 --digits 5, 1.00000",
        "--beta 2 --period 10 --digits 7, 0.4817332",
        "--beta 2 --period 1000 --digits 6, 0.510485"
    })
    void theTwoStateModelHasItsKnownValues(String options, String current) {
        JsonNode result = run("finite", "two-state", options + " --format json").json();
        assertThat(result.get("current").values()).map(JsonNode::asString).containsExactly(current, current);
        assertThat(result.get("error").asString())
                .isEqualTo(BigDecimal.valueOf(6, current.length() - 1).toString());
    }

    @Test
    void listsComeBesideTheLimitAndPopulationsSumToOne() {
        assertThat(run("finite", "triangle-thirds", "--beta 1:100:x10 --digits 3 --format csv")
                        .out()
                        .lines())
                .hasSize(5)
                .contains("100,adiabatic,1.000,0.667,0.333,0.333,0.0006,0.000", "limit,adiabatic,1,2/3,1/3,1/3,0,0");
        JsonNode populations = run(
                        "finite", "two-state", "--beta 2 --period 1e9 --populations 4 --digits 5 --format json")
                .json()
                .get("populations");
        assertThat(populations)
                .map(each -> each.get("nodes").get("1").asString())
                .containsExactly("0.11920", "0.50000", "0.88080", "0.50000");
    }

    @ParameterizedTest
    @CsvSource({
        "--beta 1 --digits 500, out of reach",
        "--beta 1e8 --period 1 --digits 2, out of reach",
        "--beta -1, negative",
        "--beta 5:1, must rise",
        "--beta 1 --period 0, positive"
    })
    void whatIsOutOfReachIsRefused(String options, String cause) {
        Cli run = run("finite", "two-state", options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theLimitOfAnUnquantizedProtocolIsShownAsAFractionOrAsDecimals() {
        JsonNode exact = run("finite", "through-irrational", "--beta 1000 --digits 5 --format json")
                .json();
        assertThat(exact.get("verdict").asString()).isEqualTo("unquantized");
        assertThat(exact.get("limit").get("a").asString()).isEqualTo("1/2");
        assertThat(exact.get("distance").asString()).isEqualTo("0.00031");
        JsonNode decimals = run("finite", "../limit/logarithm", "--beta 1000 --digits 5 --format json")
                .json();
        assertThat(decimals.has("limit")).isFalse();
        assertThat(decimals.get("limit_estimate").get("current").get("a").asString())
                .isEqualTo("0.38629");
    }

    @Test
    void particlesAlsoGiveTheMeanCurrentOfOne() {
        String model = """
                particles: 2
                nodes:
                  - {id: s0, energy: -cos(2*pi*(t - 0/3))}
                  - {id: s1, energy: -cos(2*pi*(t - 1/3))}
                  - {id: s2, energy: -cos(2*pi*(t - 2/3))}
                links:
                  - {id: l0, from: s0, to: s1, barrier: 3 - sin(2*pi*(t - 0/3) + pi/4)}
                  - {id: l1, from: s1, to: s2, barrier: 3 - sin(2*pi*(t - 1/3) + pi/4)}
                  - {id: l2, from: s2, to: s0, barrier: 3 - sin(2*pi*(t - 2/3) + pi/4)}
                # per_particle: {l0: -1/2, l1: -1/2, l2: -1/2}
                """;
        JsonNode mean = Cli.withInput(model, "finite", "-", "--beta=1000", "--digits=5", "--format=json")
                .json()
                .get("per_particle");
        assertThat(mean.get("current").values())
                .map(JsonNode::asString)
                .containsExactly("-0.5000", "-0.5000", "-0.5000");
    }

    @Test
    void harmonicPrefactorsCountEvenWhereTheyAreIrrational() {
        String model = """
                import: testdata/inputs/vibration
                prefactors: harmonic
                drive: {nodes: {1: cos(2*pi*t)}, links: {1: sin(2*pi*t)}}
                """;
        for (String period : List.of("--format=json", "--period=1e12")) {
            assertThat(Cli.withInput(model, "finite", "-", "--beta=3", "--digits=4", period)
                            .out())
                    .contains("0.1849");
        }
    }

    @Test
    void theCurvatureOnTheCellIsASixteenthOfBetaSquared() {
        assertThat(run(
                                "curvature",
                                "two-state",
                                "--beta 4 --energy 1 --barrier a --energy-values 0 --barrier-values 0 --digits 3 "
                                        + "--format csv")
                        .out())
                .contains("0,0,-1.000,-1.000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --polygon 0,0;1,1 | at least three corners
            --polygon 0,0;1;1,1 | not '1'
            --polygon 0,0;1,0;1,1 --flux 0,1,0,1 | exclude each other
            --polygon 0,0;1e12,0;1,1e12 | out of reach
            --flux 1,0,0,1 | from a lower value
            """)
    void aBadRegionIsRefused(String region, String cause) {
        Cli result = run("curvature", "two-state", "--beta 4 --energy 1 --barrier a " + region);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void theSymbolicFlowIsThePapersInLowestTerms() {
        assertThat(run("flow", "cells-two-state", "--from 1 --to 2 --symbolic").out())
                .endsWith("tree polynomial: g1 + g2\na: g1/(g1 + g2)\nb: -g2/(g1 + g2)\n");
        assertThat(run("flow", "self-link-and-bridge", "--from 1 --to 3 --symbolic --format mathematica")
                        .out())
                .contains("<|\"a\" -> g1/(g1 + g2), \"b\" -> -g2/(g1 + g2), \"self\" -> 0, \"bridge\" -> 1|>");
        assertThat(run("flow", "cells-two-state", "--from 1 --to 2 --conductances W2=1/3 --format json")
                        .json()
                        .get("current"))
                .hasToString("{\"a\":\"3/4\",\"b\":\"-1/4\"}");
    }

    @ParameterizedTest
    @CsvSource({
        "weights, 11/12, holds",
        "fragile-steps, 11/12, holds",
        "near-miss-inside, 11/12, skipped",
        "weights, 12/13, fails"
    })
    void theNumericalRouteCanHoldFailOrBeInconclusive(String name, String gate, String status) throws IOException {
        JsonNode routes = Cli.withInput(
                        Files.readString(Path.of(example(name))).replace("11/12", gate),
                        "verify",
                        "-",
                        "--numeric",
                        "--format",
                        "json")
                .json()
                .get("routes");
        assertThat(routes.get(routes.size() - 1).get("status").asString()).isEqualTo(status);
    }
}
