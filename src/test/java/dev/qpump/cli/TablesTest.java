package dev.qpump.cli;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tables of cells and walls, written by {@code cells} and read by {@code check}. */
class TablesTest {
    private static final String AWKWARD = """
            name: "50% & $x_1^2$ \\\\input{x}"
            nodes: ["=cmd()", "a,\\"b"]
            links:
              - {id: "@x}", from: "=cmd()", to: "a,\\"b"}
              - {id: "#\u03b2\u4e2d", from: "=cmd()", to: "a,\\"b"}
            """;

    private static String table(String name, String options) {
        return Cli.run(Stream.concat(Stream.of("cells", example(name)), Stream.of(options.split(" ")))
                        .toArray())
                .out();
    }

    private static String complete(int size) {
        List<String> nodes = new ArrayList<>();
        StringBuilder links = new StringBuilder("links:\n");
        for (int node = 0; node < size; node++) {
            for (String other : nodes) {
                links.append("  - {from: " + other + ", to: n" + node + "}\n");
            }
            nodes.add("n" + node);
        }
        return "nodes: " + nodes + "\n" + links;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " --count",
                " --full",
                " --full --nonzero",
                " --energies E2,E0",
                " --full --barriers W01,W23",
                " --link l12",
                " --full --link l12",
                " --orbits --count",
                " --orbits --energies E2,E0",
                " --orbits --barriers W01,W23",
                " --orbits --link l12"
            })
    void everyKindOfTablePassesItsCheckAndFailsWithoutItsLastRow(String options) {
        for (String format : List.of("json", "jsonl")) {
            Cli check = Cli.withInput(table("cells-k4", "--format " + format + options), "check", "-");
            assertThat(check.status()).as(check.toString()).isZero();
        }
        String lines = table("cells-k4", "--format jsonl" + options);
        assertThat(Cli.withInput(lines.substring(0, lines.lastIndexOf("{\"energies")), "check", "-")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--format jsonl", "--format jsonl --full"})
    void theCycleStepAloneNamesTheBoundaryCellOfAnyChangedRow(String options) {
        List<String> lines = table("cells-triangle", options).lines().toList();
        List<String> carrying =
                lines.stream().filter(line -> line.contains("\"l1\":\"")).toList();
        assertThat(carrying).hasSize(6);
        for (String row : carrying) {
            for (String changed : List.of(
                    row.replaceAll("(\":\"-?)1\"", "$12\""),
                    row.replace("\":\"", "\":\"-").replace("--", ""),
                    "")) {
                Cli check = Cli.withInput(
                        String.join("\n", lines).replace(row, changed), "check", "-", "--only", "conservation,cycle");
                assertThat(check.status()).isEqualTo(1);
                assertThat(check.out())
                        .containsPattern("conservation +holds")
                        .containsPattern("cycle +fails")
                        .contains("at the boundary cell E", " on line ");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (l.":"-?)1          | $13            | 1 | holds holds fails | the network gives
            "l1":"1"            | "l1":"2"       | 1 | fails fails fails | inflow and outflow differ
            "cells":"1"         | "cells":"2"    | 1 | holds holds fails | holds 1 cells, not 2
            \\["W2","W1"]]      | ["W1","W2"]]   | 1 | holds holds fails | inequalities are not those
            (?m)^(."en.*)$      | $1$1           | 1 | holds holds fails | repeats the row
            "format":1          | "format":2     | 2 |                   | format 2
            "l1":"1"            | "l9":"1"       | 2 |                   | input:2: unknown link 'l9'
            "below":\\["W2"]    | "below":["W1"] | 2 |                   | input:2: a cell must name every
            ^.*                 | ''             | 2 |                   | this is no table
            "cells":"1"         | "orbit":"1"    | 2 |                   | input:2: a row of a table of walls has no
            "kind":"walls"      | "kind":"orbits"| 2 |                   | input:2: a row of a table of orbits needs
            "cells":"1"         | "cells":"1/2"  | 2 |                   | input:2: a count must be a whole
            "cells":"1"         | "cels":"1"     | 2 |                   | input:2: unknown key 'cels'
            "cells":"1"         | "above":[]     | 2 |                   | input:2: duplicate key 'above'
            "l2":"1"            | "l1":"1"       | 2 |                   | input:2: duplicate key 'l1'
            "l2":"1"            | "l2":"1/0"     | 2 |                   | input:2: '1/0' divides by zero
            "l2":"1"            | "l2":["1"]     | 2 |                   | input:2: the current on a link must be
            "above":\\[]         | "above":null   | 2 |                   | input:2: a row needs 'above'
            "above":\\[]         | "above":"W1"   | 2 |                   | input:2: a list of groups must be
            "above":\\[]         | "above":[null] | 2 |                   | input:2: a group is empty
            "above":\\[]         | "above":["W9"] | 2 |                   | input:2: unknown group 'W9'
            \\["E1","E2"]        | ["E1"]         | 2 |                   | input:2: a pair must name two
            \\["E1","E2"]        | ["E1","E1"]    | 2 |                   | input:2: a cell needs two different
            (?m)^(."en.*)$      | [$1]           | 2 |                   | input:2: a row must be a map
            }}\\s*$             | ''             | 2 |                   | not valid JSON
            """)
    void eachStepRejectsItsKindOfCorruption(
            String pattern, String replacement, int status, String steps, String cause) {
        String corrupted = table("cells-triangle", "--format jsonl --count").replaceAll(pattern, replacement);
        Cli check = Cli.withInput(corrupted, "check", "-", "--format", "json");
        assertThat(check.status()).isEqualTo(status);
        assertThat(check.out() + check.err()).contains(cause);
        if (steps != null) {
            assertThat(check.json().get("steps"))
                    .map(step -> step.get("status").asString())
                    .containsExactly(steps.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "orbit":"12"              | "orbit":"13" | holds holds fails | its orbit holds 12 walls, not 13
            (?m)^(."en.*"12".*)$      | $1$1         | holds holds fails | repeats the row
            (?m)^."en.*"12".*$        | ''           | holds fails fails | no row has it
            ("12","current":."l..":"-?)1 | $12       | fails fails fails | inflow and outflow differ
            """)
    void aTableOfOrbitsFailsForEachCorruption(String pattern, String replacement, String steps, String cause) {
        String corrupted = table("cells-k4", "--format jsonl --orbits").replaceFirst(pattern, replacement);
        Cli check = Cli.withInput(corrupted, "check", "-", "--format", "json");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains(cause);
        assertThat(check.json().get("steps"))
                .map(step -> step.get("status").asString())
                .containsExactly(steps.split(" "));
    }

    @Test
    void aSummaryHasANewColumnOnlyWithOrbits() {
        assertThat(table("cells-k4", "--summary --format csv"))
                .isEqualTo("cells,nonzero_cells,walls,values\n10800,1176,180,1\n");
        assertThat(table("cells-k4", "--summary --orbits --format csv")).contains("180,9,1");
        assertThat(table("cells-k4", "--summary --format jsonl")).contains("\"orbits\":\"9\"");
        assertThat(Cli.run("cells", example("cells-k4"), "--orbits", "--full").status())
                .isEqualTo(2);
    }

    @Test
    void rowsThatComeBeforeTheHeaderKeepTheirLinesAndDigits() {
        ObjectNode table = (ObjectNode)
                Cli.run("cells", example("cells-triangle"), "--format", "json").json();
        table.set("selection", table.remove("selection"));
        String text = table.toString()
                .replace("{\"energies", "\n{\"energies")
                .replaceFirst("\"l1\":\"-1\"", "\"l1\":-1.00000000000000000001");
        long line = text.substring(0, text.indexOf("-1.0")).lines().count();
        assertThat(Cli.withInput(text, "check", "-").out()).contains("line " + line + " (", "inflow and outflow");
    }

    @Test
    void aTableMayHaveItsKeysInAnyOrder() {
        ObjectNode table = (ObjectNode)
                Cli.run("cells", example("cells-petersen"), "--format", "json").json();
        table.set("network", table.remove("network"));
        assertThat(Cli.withInput(table.toPrettyString(), "check", "-").out()).startsWith("the table of 6 walls holds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"petersen-walls.json", "triangle-cells.jsonl"})
    void tablesOfFormatOneOpen(String name) {
        assertThat(Cli.run("check", Path.of("testdata/tables", name)).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "flow":{"gate":"1"}           | "flow":{"gate":"2"}           | transfer 2: the first law fails
            "flow":{"gate":"1"}           | "flow":{"gate":"2","a":"1"}   | transfer 2: the second law fails
            "1":"-2/3"                    | "1":"-1/3"                    | transfer 1: the second law fails
            "order":[["a"],["gate"]]      | "order":[["gate"],["a"]]      | transfer 1: the second law fails
            "current":{"gate":"1"         | "current":{"gate":"3"         | not the sum of the flows
            "from":["1"]                  | "from":["3"]                  | does not end where
            """)
    void aChangedCertificateFails(String right, String wrong, String cause) throws IOException {
        Cli check = Cli.withInput(
                Files.readString(Path.of("proofs/certificates/triangle-thirds.json"))
                        .replace(right, wrong),
                "check",
                "-");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--nonzero", "--orbits", "--full"})
    void theLoopRoundARowPumpsThatRow(String kind) {
        JsonNode row = Cli.run("cells", example("cells-petersen"), kind, "--format", "json")
                .json()
                .get("rows")
                .get(3);
        String loop = table("cells-petersen", kind + " --loop 4");
        assertThat(Cli.run("cells", example("cells-petersen"), "--loop", row).out())
                .isEqualTo(loop);
        assertThat(Cli.withInput(loop, "pump", "-", "--format", "json").json().get("current"))
                .isEqualTo(row.get("current"));
    }

    @Test
    void theWallsOfK6ComeOutAndItsFullTableIsRefused() {
        JsonNode summary = Cli.withInput(complete(6), "cells", "-", "--summary", "--format", "json")
                .json();
        assertThat(summary.get("cells").asString()).isEqualTo("137305808640000");
        assertThat(summary.get("values")).hasToString("[\"1\"]");
        Cli full = Cli.withInput(complete(6), "cells", "-", "--full");
        assertThat(List.of(full.status(), full.out())).containsExactly(2, "");
        assertThat(full.err()).contains("137305808640000", "limit", "leave out --full");
        assertThat(Cli.withInput(complete(12), "cells", "-").err()).contains("limit", "61917364224");
    }

    @Test
    void usersTextStaysTextInEveryFormat() throws IOException {
        List<CSVRecord> csv = CSVParser.parse(
                        Cli.withInput(AWKWARD, "cells", "-", "--format", "csv").out(), CSVFormat.DEFAULT)
                .getRecords();
        assertThat(csv.get(1).toList())
                .containsExactly("'=cmd()", "a,\"b", "", "'@x}", "#\u03b2\u4e2d", "", "", "1", "-1");
        assertThat(Cli.withInput(AWKWARD, "cells", "-", "--format", "latex").out())
                .contains("50\\% \\& \\$x", "\\#$\\beta${[U+4E2D]}")
                .doesNotContain("\\input", "@x}");
        assertThat(Cli.withInput(
                                Cli.withInput(AWKWARD, "cells", "-", "--format", "jsonl")
                                        .out(),
                                "check",
                                "-")
                        .status())
                .isZero();
        assertThat(Cli.withInput(
                                Cli.withInput(AWKWARD, "cells", "-", "--loop", "1")
                                        .out(),
                                "verify",
                                "-")
                        .status())
                .isZero();
    }
}
