package dev.qpump.proof;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.io.ModelFile;
import dev.qpump.io.SavedFile;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Proofs as {@code prove} writes them and {@code check} reads them. */
class ProofFileTest {
    static List<Path> examples() throws IOException {
        List<Path> models = new ArrayList<>();
        for (String folder :
                List.of("testdata/cases", "testdata/proofs", "src/main/resources/dev/qpump/cli/commands/examples")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                files.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(models::add);
            }
        }
        models.removeIf(model -> !isProvable(ModelFile.read(model)));
        return models;
    }

    private static boolean isProvable(ModelFile file) {
        return !file.claim().isAboutCells()
                && file.model().freeSymbols().isEmpty()
                && Pump.of(file.model().itinerary()).verdict().compareTo(Verdict.ROBUST) <= 0;
    }

    private static String saved(String name) throws IOException {
        return Files.readString(Path.of("proofs/examples", name + ".json"));
    }

    private static Cli checkChanged(String name, String pattern, String replacement) throws IOException {
        String changed = saved(name).replaceFirst(pattern, replacement == null ? "" : replacement);
        assertThat(changed).isNotEqualTo(saved(name));
        return Cli.withInput(changed, "check", "-");
    }

    /** The saved proofs are also the sample of format 1, which every later version must open. */
    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleHasASavedProofOfItsOwnModel(Path model) throws IOException {
        String name = (model.startsWith("src") ? "example-" : "")
                + model.getFileName().toString().replace(".yaml", "");
        Proof proof = SavedFile.read(Path.of("proofs/examples", name + ".json"))
                .proof()
                .orElseThrow();
        assertThat(proof.firstFault()).isEmpty();
        assertThat(proof.current().toMap())
                .isEqualTo(Pump.of(ModelFile.read(model).model().itinerary())
                        .current()
                        .toMap());
        assertThat(Cli.run("prove", model).json().get("model"))
                .isEqualTo(JsonMapper.shared().readTree(saved(name)).get("model"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            two-state | "sin | "-sin | segment 2, from 1/8 to 3/8: the inequality b < a is false at t = 1/8
            two-state | "cos\\(2 | "cos(6 | segment 1, from 0 to 1/8: the inequality min(2) < 1 of the energies is false
            two-state | "cos | "-9*exp(-1e9*sin(pi*(t - 1/sqrt(999)))^2) + cos | the inequality min(2) < 1
            two-state | "sin\\(2\\*pi\\*t\\) | "sin(2*pi*t)*(sin(2*pi*t) - 0.9)^2 | false, or too close
            two-state | ,\\{"from":"3/8".*\\n | | it should start at 3/8
            two-state | ,\\{"from":"7/8".*}(?=]}) | | the last segment should end at 1
            two-state | (?s)"3/8"(.*?)"3/8" | "1/2"$1"1/2" | from 1/8 to 1/2: the inequality b < a is false
            two-state | (?s)"3/8"(.*?)"3/8" | "0"$1"0" | it does not end after it starts
            two-state | (?s)"segments":.* | "segments":[]} | there are no segments
            two-state | \\["b","a"] | | from 1/8 to 3/8: the flow from '1' to '2' needs the inequality b < a
            two-state | "b":"-1" | "b":"-2" | does not bring node '1' its change of population
            two-state | "b":"-1"(.*?)"b" | "a":"1"$1"a" | needs the inequality a < b
            two-state | \\{"1":"1"} | {"1":"2"} | is not weight times drop in potential on link 'b'
            two-state | "a":"1" | "a":"2" | the current is not the sum of the flows on link 'a'
            two-state | "barrier":"0" | "barrier":"0","weight":"2" | is not weight times drop
            two-spellings | "cos\\(2\\*pi\\*t \\+ | "1e-40 + cos(2*pi*t + | 'a2' have the same barrier is false
            two-spellings | "cos\\(2\\*pi\\*t \\+ | "max(0, 1 - 999*abs(t - 1/4)) + cos(2*pi*t + | barrier is false
            two-spellings | \\{"links":\\["a","a2"]} | | needs the inequality
            jump-together | "jump":"u" | "jump":"u - 0.01" | is not shown beside the jump
            jump-together | "jump":"u" | "jump":"u + 5" | is not shown to change its sign just once
            jump-together | "jump":"u", | | segment 3
            jump-together | "to":"1/8", | "to":"1/8","jump":"u", | a jump must follow a segment that has none
            """)
    void aCorruptedProofIsRejected(String name, String pattern, String replacement, String fault) throws IOException {
        Cli check = checkChanged(name, pattern, replacement);
        assertThat(check.status()).as(check.toString()).isEqualTo(1);
        assertThat(check.out()).contains(fault);
    }

    /** Each segment is safe, but the barriers change places while the energies are level, which is fragile. */
    @Test
    void neighboursMustAgreeOnTheFlowsThatTheyShare() {
        String forged = """
                {"format": 1, "kind": "proof", "current": {}, "assumptions": [], "model": {
                  "nodes": [{"id": "1", "energy": {"steps": [1, 0, 0, 1]}}, {"id": "2", "energy": 0}],
                  "links": [{"id": "a", "from": "1", "to": "2", "barrier": {"steps": [1, -1]}},
                            {"id": "b", "from": "1", "to": "2", "barrier": 0}]},
                 "segments": [
                  {"from": 0, "to": 0.5, "lowest": ["1", "2"], "inequalities": [["b", "a"]],
                   "flows": [{"flow": {"b": 1}, "potentials": {"b": {"1": 1}}}]},
                  {"from": 0.5, "to": 1, "lowest": ["1", "2"], "inequalities": [["a", "b"]],
                   "flows": [{"flow": {"a": 1}, "potentials": {"a": {"1": 1}}}]}]}
                """;
        assertThat(Cli.withInput(forged, "check", "-").out()).contains("kirchhoff     holds", "do not agree");
    }

    /** The jump from node 1 to node 2 at t = 1/2 would fall between the segments, and its flow be left out. */
    @Test
    void aSegmentAnswersForTheJumpAtItsStart() {
        String forged = """
                {"format": 1, "kind": "proof", "current": {}, "assumptions": [], "model": {
                  "nodes": [{"id": "1", "energy": {"steps": [-1, 1]}}, {"id": "2", "energy": 0}],
                  "links": [{"id": "a", "from": "1", "to": "2", "barrier": {"steps": [1, -1]}},
                            {"id": "b", "from": "1", "to": "2", "barrier": 0}]},
                 "segments": [
                  {"from": 0, "to": 0.5, "lowest": ["1", "2"], "inequalities": [["b", "a"]],
                   "flows": [{"flow": {"b": 1}, "potentials": {"b": {"1": 1}}}]},
                  {"from": 0.5, "to": 1, "lowest": ["2"], "inequalities": [], "flows": []}]}
                """;
        assertThat(Cli.withInput(forged, "check", "-").out())
                .contains("min(2) < 1 of the energies is false at t = 1/2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            two-state | "format":1 | "format":2 | format 2 is unknown
            two-state | ,"model":.* | | a proof needs 'model'
            two-state | "assumptions":\\[] | "assumptions":[{}] | either 'nodes' or 'links'
            two-state | "model":\\{ | "model":{"import":"other.dot", | import
            two-state | "model":\\{ | "model":{"particles":2, | particles
            two-state | "sin | "sine | unknown function 'sine'
            two-state | "sin | "W + sin | free symbol 'W'
            two-state | "sin | "t + sin | not periodic
            two-state | "to":"1/8" | "to":"1/0" | standard input:4: '1/0' divides by zero
            two-state | "lowest":\\["2"] | "lowest":["3"] | standard input:4:
            two-state | "lowest":\\["2"] | "lowest":[] | standard input:4: a segment needs a lowest group
            two-state | \\["b","a"] | ["b"] | standard input:5: an inequality must be a list of two ids
            two-state | "potentials":\\{"b" | "potentials":{"c" | standard input:5:
            two-state | "inequalities" | "inequality" | unknown key 'inequality'
            two-state | (?s)"flows".* | | not valid JSON
            two-state | \\z | {} | more follows the end of the proof
            jump-together | "jump":"u" | "jump":"u +" | standard input:6: 'u +'
            jump-together | "jump":"u" | "jump":"v" | standard input:6: the free symbol
            """)
    void aMalformedProofIsBadInput(String name, String pattern, String replacement, String cause) throws IOException {
        Cli check = checkChanged(name, pattern, replacement);
        assertThat(check.status()).as(check.toString()).isEqualTo(2);
        assertThat(check.err()).contains(cause, "standard input");
    }

    @Test
    void theKeysMayComeInAnyOrder() throws IOException {
        JsonMapper sorting = JsonMapper.builder()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .build();
        String sorted = sorting.writerWithDefaultPrettyPrinter()
                .writeValueAsString(sorting.readValue(saved("every-function"), Map.class));
        assertThat(Cli.withInput(sorted, "check", "-").status()).isZero();
    }

    @Test
    void anAssumptionIsPrinted() {
        Cli check = Cli.run("check", "proofs/examples/two-spellings.json", "--format", "json");
        assertThat(Cli.run("check", "proofs/examples/two-spellings.json").out()).contains("holds, given 1 assumption");
        assertThat(check.json().get("assumptions").get(0).asString())
                .isEqualTo("the links 'a' and 'a2' have the same barrier");
    }

    @Test
    void aFragileProtocolHasNoProofAndLeavesNoFile(@TempDir Path folder) {
        Cli prove = Cli.run("prove", example("fragile-steps"), "-o", folder.resolve("proof.json"));
        assertThat(prove.status()).isEqualTo(3);
        assertThat(prove.err()).contains("fragile");
        assertThat(folder).isEmptyDirectory();
    }

    /** Doubles cannot order these barriers, and only the lower one may carry the flow. */
    @Test
    void constantsAreOrderedExactly() {
        String model = """
                nodes: [{id: 1, energy: cos(2*pi*t)}, {id: 2, energy: 0}]
                links:
                  - {id: a, from: 1, to: 2, barrier: 9*sin(2*pi*t)}
                  - {id: b, from: 2, to: 1, barrier: -1 + 1e-40}
                  - {id: c, from: 2, to: 1, barrier: -1}
                """;
        String proof = Cli.withInput(model, "prove", "-").out();
        assertThat(proof).contains("\"current\":{\"a\":\"1\",\"c\":\"1\"}");
        assertThat(Cli.withInput(proof.replace("+ 1e-40", "- 1e-40"), "check", "-")
                        .out())
                .contains("needs the inequality c < b");
    }
}
