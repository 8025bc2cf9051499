package dev.qpump.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import dev.qpump.io.internal.modelfile.ModelReader;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.protocol.Model;
import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that are changed while they are read, and models that are written and read again. */
class ChangedModelTest {
    private static final String MODEL = """
            parameters: {depth: 1, twice: 2*depth}
            nodes: [{id: 1, energy: twice*cos(2*pi*t)}, {id: 2, energy: 1/depth - 1}]
            links:
              - {id: a, from: 1, to: 2, barrier: sin(2*pi*t)}
              - {id: b, from: 2, to: 1, barrier: 0}
              - {id: c, from: 2, to: 1, barrier: exit}
            """;

    private static Cli pump(String model, String settings) {
        return Cli.withInput(model, (Object[]) ("pump - --format json " + settings).split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set exit=0                   | {"a":"1","b":"1/2","c":"1/2"}
            --set exit=0x10                | {"a":"1","b":"1"}
            --set exit=-depth/2            | {"a":"1","c":"1"}
            --set exit=1 --set twice=-1    | {"a":"-1","b":"-1"}
            --set exit=1 --set depth=1/4   | {}
            """)
    void aSettingReplacesAParameterOrFillsASymbol(String settings, String current) {
        assertThat(pump(MODEL, settings).json().get("current")).hasToString(current);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --set dept=1              | did you mean 'depth'?
            --set exti=1              | did you mean 'exit'?
            --set depth               | NAME=VALUE
            --set exit=1 --set exit=2 | 'exit' is set twice
            --set exit=t              | not periodic
            --set depth=0             | standard input, with depth=0:
            --set depth=twice         | refers to itself
            --set t=1                 | 't'
            """)
    void aFaultySettingGetsItsCause(String settings, String message) {
        Cli run = pump(MODEL, settings);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aWeightIsNoParameter() {
        assertThat(pump(MODEL.replace("exit}", "0, weight: depth}"), "--set depth=2")
                        .err())
                .contains(":6: a weight must be a number, and cannot be the parameter 'depth'");
    }

    @Test
    void stepsSumsAndColumnsInAnotherCaseSurviveBeingWritten(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("p.csv"), "t,Gate\n0,1\n1/2,-1\n");
        Model model = ModelFile.parse("protocol: " + table + """

                parameters: {table1: {steps: {1/4: 1, 1/2: 2}}}
                nodes: [{id: a, energy: {steps: [1, 2, 0]}}, {id: b, energy: cos(2*pi*t)}]
                links: [{from: a, to: b, barrier: 2*gate + table1}]
                drive: {nodes: {a: [0, 1], b: {steps: [0, -1]}}}
                """).model();
        for (String text : List.of(ModelWriter.yaml(model, Claim.NONE), ModelWriter.json(model, Claim.NONE))) {
            Model again = ModelFile.parse(text).model();
            assertThat(again.energies()).isEqualTo(model.energies());
            assertThat(again.barriers()).isEqualTo(model.barriers());
        }
    }

    private static Model embedded(String json) throws IOException {
        try (JsonParser parser = JsonSyntax.FACTORY.createParser(json.replace('\'', '"'))) {
            parser.nextToken();
            return ModelReader.embedded(parser, "proof");
        }
    }

    @Test
    void aModelWithinAFileMayHaveItsKeysInAnyOrder() throws IOException {
        String links = "'links': [{'from': 'a', 'to': 'a', 'barrier': 'p'}]";
        for (String keys : List.of(
                "'parameters': {'p': 2}, 'nodes': ['a'], " + links,
                links + ", 'nodes': ['a'], 'parameters': {'p': 2}",
                "'nodes': ['a'], 'parameters': {'p': 2}, " + links)) {
            assertThat(embedded("{" + keys + "}").barriers().get(0).approximateAt(0))
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'import': 'pom.xml'}", "{'nodes': 'testdata/formats/nodes.csv'}", "{}", "[]"})
    void aModelWithinAFileNamesNoOther(String json) {
        assertThatThrownBy(() -> embedded(json)).hasMessageStartingWith("proof:1: ");
    }
}
