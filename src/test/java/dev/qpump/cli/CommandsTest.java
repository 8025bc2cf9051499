package dev.qpump.cli;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.cli.commands.Commands;
import dev.qpump.testing.Cli;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    @Test
    void pumpExplainsEachTransfer() {
        JsonNode result =
                Cli.run("pump", example("triangle-thirds"), "--format", "json").json();
        assertThat(result.propertyNames())
                .containsExactly("verdict", "current", "transfers", "margin", "margin_is_tight", "margin_set_by");
        assertThat(result.get("current")).hasToString("{\"gate\":\"1\",\"a\":\"2/3\",\"b\":\"1/3\",\"c\":\"1/3\"}");
        assertThat(result.get("transfers").get(1))
                .hasToString("{\"time\":\"3/4\",\"from\":[\"1\"],\"to\":[\"2\"],"
                        + "\"trees\":\"2\",\"current\":{\"gate\":\"1\"}}");
    }

    @Test
    void withoutAnAnswerPumpNamesTheMeetingAndTheFlowsOnEitherSide() {
        Cli run = Cli.run("pump", example("through-keyframes"), "--format", "json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().propertyNames()).containsExactly("verdict", "margin", "margin_is_tight", "obstructions");
        assertThat(run.json().get("obstructions").get(0).toString())
                .startsWith("{\"time\":\"1/6\",\"energies\":[\"1\",\"2\"],\"barriers\":[\"a\",\"b\"],"
                        + "\"from\":[\"2\"],\"to\":[\"1\"]," + "\"before\":{\"b\":\"1\"},\"after\":{\"a\":\"-1\"}");
        assertThat(Cli.run("pump", example("through-irrational")).out())
                .contains("t in [0.14758361765, 0.147583617651]", "finite");
    }

    @Test
    void treesCountsListsAndShares() {
        String model = example("triangle-thirds");
        assertThat(Cli.run("trees", model).out()).isEqualTo("5 minimal spanning trees at t = 0\n");
        assertThat(Cli.run("trees", model, "--at", "-3/4", "--list").out().lines())
                .containsExactlyInAnyOrder("a b", "a c", "b c");
        assertThat(Cli.run("trees", model, "--at", "0.75", "--list", "--format", "json")
                        .json()
                        .get("trees"))
                .map(JsonNode::toString)
                .containsExactlyInAnyOrder("[\"gate\",\"b\"]", "[\"gate\",\"c\"]");
        assertThat(Cli.run("trees", example("cells-petersen"), "--all", "--shares", "--format", "json")
                        .json()
                        .toString())
                .startsWith("{\"count\":\"2000\",\"shares\":{\"l01\":\"3/5\"");
    }

    @Test
    void flowAndHierarchyFollowTheOrderAtTheTime() {
        String model = example("crossed-bridge");
        assertThat(Cli.run("flow", model, "--from", "s", "--to", "k", "--at", "1/4", "--format", "json")
                        .json()
                        .get("current"))
                .hasToString("{\"sv\":\"1\",\"uk\":\"1\",\"uv\":\"-1\"}");
        JsonNode subgraphs =
                Cli.run("hierarchy", model, "--format", "json").json().get("subgraphs");
        assertThat(subgraphs).hasSize(4);
        assertThat(subgraphs.get(0).get("reduced_trees").asString()).isEqualTo("4");
        assertThat(subgraphs.get(0).get("reduced_links")).hasSize(4);
    }

    @Test
    void resolutionsGiveTheWeightedDistribution() {
        JsonNode result = Cli.run("resolutions", example("weights"), "--list", "--format", "json")
                .json();
        assertThat(result.get("count").asString()).isEqualTo("12");
        assertThat(result.get("resolutions")).hasSize(12);
        assertThat(result.get("distribution"))
                .map(entry -> entry.get("share").asString())
                .containsExactly("23/40", "41/120", "7/120", "1/40");
        assertThat(result.get("n_x")).hasToString("{\"2\":\"2\",\"3\":\"1\"}");
    }

    @Test
    void windingListsEachCellWithItsSign() {
        JsonNode result = Cli.run(
                        "winding",
                        example("two-state-twice-back"),
                        "--apex-energies",
                        "0,0",
                        "--apex-barriers",
                        "0,0",
                        "--format",
                        "json")
                .json();
        assertThat(result.get("current")).hasToString("{\"a\":\"-2\",\"b\":\"-2\"}");
        assertThat(result.get("intersections"))
                .map(each -> each.get("sign").asInt())
                .containsExactly(-1, -1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pmup two-state                       | did you mean 'pump'
            pump two-state --fromat json         | did you mean '--format'
            pump two-state --format csv          | unknown format 'csv'
            pump cells-k4                        | cells-k4.yaml:3: the energy of node '0' uses the free symbol 'E0'
            trees two-state --at noon            | --at: 'noon' is not a number
            flow two-state --from 1 --to 3       | unknown node '3'
            resolutions robust-tie               | only a good one
            winding fragile-steps                | only a good or robust one
            winding through-touching             | unquantized
            cells cells-k4 --energies E0,E9      | unknown group 'E9'
            cells cells-k4 --loop 181            | the table has 180
            """)
    void badUsageGetsStatusTwoAndItsCause(String command, String cause) {
        Object[] arguments = command.split(" ");
        arguments[1] = example((String) arguments[1]);
        Cli run = Cli.run(arguments);
        assertThat(List.of(run.status(), run.out())).containsExactly(2, "");
        assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    }

    @Test
    void everyCommandHasHelp() {
        for (String name : Commands.NAMES) {
            assertThat(Cli.run(name, "--help").out()).startsWith("Usage: qpump " + name);
        }
        assertThat(Cli.run("--version").out()).startsWith("qpump ");
    }

    @Test
    void theRehearsalForTheClassArchiveRunsCleanly() throws IOException {
        assertThat(Rehearsal.run()).isZero();
    }
}
