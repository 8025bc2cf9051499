package dev.qpump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SearchTest {
    private static Cli conjecture(String claim, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("conjecture", claim, "--format", "json"));
        arguments.addAll(List.of(options));
        return Cli.run(arguments.toArray());
    }

    private static JsonNode pumped(JsonNode model, JsonNode link) {
        assertThat(Cli.withInput(model.toString(), "verify", "-").status()).isZero();
        return Cli.withInput(model.toString(), "pump", "-", "--format", "json")
                .json()
                .get("current")
                .path(link.asString());
    }

    @Test
    void theSurveyIsTheSpectrumOfTheBruteForceProgram() throws IOException {
        assertThat(Cli.run("survey", "--nodes", 4, "--links", 5, "--format", "json")
                        .json())
                .isEqualTo(JsonMapper.shared()
                        .readTree(Files.readString(Path.of("testdata/cases/spectrum-4-nodes-5-links.json"))));
    }

    @Test
    void simpleGraphsComeOnceEachWhetherGeneratedOrRead() {
        JsonNode generated = Cli.run(
                        "survey", "--nodes", 6, "--links", 15, "--simple", "--no-degeneracy", "--format", "json")
                .json();
        assertThat(generated.get("graphs").values().stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(1 + 2 + 6 + 21 + 112);
        assertThat(generated.get("values")).hasToString("{\"1\":[3,3]}");
        String allOnFourNodes = "C?\nCC\nCE\nCF\nCQ\nCU\nCT\nCV\nC]\nC^\nC~\nCh\n:B_`\n";
        assertThat(Cli.withInput(allOnFourNodes, "survey", "--stdin", "--format", "json")
                        .json()
                        .get("graphs")
                        .toString())
                .contains("\"4,3\":2", "\"4,4\":2", "\"4,5\":1", "\"4,6\":1");
        assertThat(Cli.withInput("\ufeffC~\r\n", "survey", "--stdin"))
                .isEqualTo(Cli.withInput("C~", "survey", "--stdin"));
        assertThat(Cli.withInput("C~\nC~~\n", "survey", "--stdin").err()).contains("standard input:2: not graph6");
    }

    @ParameterizedTest
    @ValueSource(strings = {":?", "?", "@", ":@", ":@?", ":@@", ":@^", ":~???"})
    void aGraphOfFewerThanTwoNodesIsLeftOut(String line) {
        assertThat(Cli.withInput(line + "\nBw\n", "survey", "--stdin"))
                .isEqualTo(Cli.withInput("Bw\n", "survey", "--stdin"));
        Cli alone = Cli.withInput(line, "survey", "--stdin");
        assertThat(alone.status()).isEqualTo(2);
        assertThat(alone.err()).contains("no connected graph");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(current) <= 1                          ; 4 ; 5
            current >= 0                               ; 2 ; 2
            denominator = 1                            ; 2 ; 3
            size_j <= size_k                           ; 3 ; 3
            trees_a >= trees_b or not (links > 2)      ; 2 ; 3
            current != 0                               ; 2 ; 3
            denominator | size_j * size_k * trees_a    ; 2 ; 3
            gcd(denominator, 6) in {1, 2} && 2^-1 < 1  ; 2 ; 4
            """)
    void aFalseClaimGetsItsSmallestCounterexampleWhichPumpsAsStated(String claim, String nodes, String links) {
        Cli run = conjecture(claim, "--nodes", 4, "--links", 6);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        JsonNode quantities = run.json().get("quantities");
        assertThat(List.of(
                        quantities.get("nodes").asString(),
                        quantities.get("links").asString()))
                .containsExactly(nodes, links);
        assertThat(pumped(run.json().get("counterexample"), run.json().get("link"))
                        .asString("0")
                        .replaceAll("^$", "0"))
                .isEqualTo(quantities.get("current").asString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "integer-quantization",
                "unit-currents",
                "fractional-quantization",
                "two-paths",
                "no-pumping-on-trees",
                "-2^2 = -4 and 7 % 3 = 1 and lcm(4, 6) = 12 and max(1, 2, 3) - min(4, 5) = -1 and 1 - 2 - 3 = -4",
                "current != 0 implies 1/abs(current) >= 1/2"
            })
    void trueClaimsHold(String claim) {
        JsonNode result = conjecture(claim, "--nodes", 4, "--links", 5).json();
        assertThat(result.get("holds").asBoolean()).isTrue();
        assertThat(Long.parseLong(result.get("checked").get("walls").asString()))
                .isGreaterThan(1000);
    }

    @Test
    void withoutDegeneracyEveryCurrentIsZeroOrAUnit() {
        assertThat(conjecture("current in {-1, 0, 1}", "--nodes", 5, "--links", 7, "--no-degeneracy")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(curent) <= 1     ; at character 5 of the claim: unknown name 'curent'
            abs(curent) <= 1     ; did you mean 'current'? (known: current, numerator
            two-path             ; did you mean 'two-paths'
            current              ; true or false
            0 < current < 1      ; join comparisons
            abs(current <= 1     ; at character 5
            current <=           ; at character 11
            1/current != 0       ; divides by zero
            9^9^9 > 0            ; limit
            """)
    void aFaultyClaimGetsItsPositionAndCause(String claim, String message) {
        Cli run = conjecture(claim, "--nodes", 3, "--links", 3);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aRandomSearchShrinksWhatItFindsTheSameWayOnAnyThreads() {
        Cli run = conjecture("denominator % 7 != 0", "--random", 300, "--seed", 5, "--threads", 1);
        assertThat(run.json().get("counterexample").get("links").size()).isBetween(6, 7);
        assertThat(conjecture("denominator % 7 != 0", "--random", 300, "--seed", 5, "--threads", 5))
                .isEqualTo(run);
    }

    @ParameterizedTest
    @CsvSource({"5/7, true, 4, 6", "-2, true, 4, 5", "0, true, 3, 2", "355/226, false, 0, 0", "-89/144, false, 0, 0"})
    void findGivesAModelThatPumpsTheFraction(String fraction, boolean smallest, int nodes, int links) {
        JsonNode result =
                Cli.run("find", fraction, "--links", 6, "--format", "json").json();
        assertThat(result.get("smallest").asBoolean()).isEqualTo(smallest);
        assertThat(pumped(result.get("model"), result.get("link")).asString("0").replaceAll("^$", "0"))
                .isEqualTo(fraction);
        if (smallest) {
            assertThat(List.of(result.get("nodes").asInt(), result.get("links").asInt()))
                    .containsExactly(nodes, links);
        }
        assertThat(Cli.run("find", "7/3").err()).contains("no cell carries 7/3");
    }

    @Test
    void aForeignOrDamagedCheckpointIsRefused(@TempDir Path folder) throws IOException {
        Path checkpoint = folder.resolve("checkpoint");
        List<Object> search = List.of("conjecture", "two-paths", "--links", 4, "--checkpoint", checkpoint);
        assertThat(Cli.run(search.toArray()).out()).startsWith("holds");
        String whole = Files.readString(checkpoint);
        assertThat(conjecture("cycles > 0", "--links", 3, "--checkpoint", checkpoint)
                        .err())
                .contains("another search");
        Files.writeString(checkpoint, whole.replaceFirst("\n(\\d)", "\n1$1"));
        assertThat(Cli.run(search.toArray()).err()).contains("will not be overwritten");
    }

    @Test
    void aFinishedCheckpointGivesTheSameAnswerAgain(@TempDir Path folder) {
        for (String command :
                List.of("survey --nodes 4 --links 5", "conjecture abs(current)<=1 --links 6 --format json")) {
            Object[] arguments = (command + " --checkpoint " + folder.resolve(command.substring(0, 4))).split(" ");
            assertThat(Cli.run(arguments)).isEqualTo(Cli.run(arguments)).isEqualTo(Cli.run((Object[])
                    (command + " --threads 1").split(" ")));
        }
    }
}
