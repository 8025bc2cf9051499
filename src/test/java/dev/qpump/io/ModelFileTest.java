package dev.qpump.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final String MODEL = """
            nodes:
              - {id: 1, energy: cos(2*pi*t)}
              - {id: 2, energy: 0}
            links:
              - {id: a, from: 1, to: 2, barrier: sin(2*pi*t)}
              - {id: b, from: 2, to: 1, barrier: 0.5}
            """;

    private static Schema schema() throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("src/dist/model.schema.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            energy: 0}   @ enrgy: 0}               @ true  @ 3: unknown key 'enrgy' in a node; did you mean 'energy'?
            links:       @ lnks:                   @ true  @ 4: unknown key 'lnks' in a model; did you mean 'links'?
            from: 2,     @ from: 20,               @ false @ 6: unknown node '20'; did you mean '2'?
            from: 2,     @ ``                      @ true  @ 6: a link needs 'from'
            id: b        @ id: a                   @ false @ 6: duplicate link id 'a'
            id: 2,       @ id: 2, id: 3,           @ false @ 3: duplicate key 'id'
            links:       @ `  - {id: 3}\\nlinks:`  @ false @ 2: the network is disconnected, in 2 parts: {1, 2}, {3}
            0.5          @ 0, weight: 0            @ true  @ 6: the weight of link 'b' must be positive
            0.5          @ 0, weight: -1/2         @ true  @ 6: the weight of link 'b' must be positive
            0.5          @ t                       @ false @ 6: the barrier of link 'b' is not periodic
            0.5          @ 1/sin(2*pi*t)           @ false @ 6: '1/sin(2*pi*t)': not defined throughout the period
            0.5          @ max(0, t)               @ true  @ 6: a comma inside {...} ends the value; put quotes
            0.5          @ 0,5                     @ true  @ 6: a comma inside {...} ends the value
            0.5          @ [0,5, 1,5]              @ false @ 6: in this list a comma between two digits
            0.5          @ []                      @ true  @ 6: there are no keyframes
            0.5          @ {0: 1, 1: 2}            @ false @ 6: not periodic
            0.5          @ {0: 1, 1.5: 2}          @ false @ 6: the keyframe time 3/2 is outside
            0.5          @ {1/2: 1, 0.5: 2}        @ false @ 6: the keyframe time 0.5 is given twice
            0.5          @ 1/2 pi                  @ false @ 6: '1/2 pi': at character 5: a factor directly after
            0.5          @ {steps: []}             @ true  @ 6: there are no steps
            0.5          @ {step: [1, 2]}          @ true  @ did you mean 'steps'?
            0.5          @ {steps: 1}              @ true  @ 6: 'steps' must be a list
            0.5          @ {steps: [1], 0: 2}      @ true  @ 6: unknown key '0'
            0.5          @ {steps: {0: 1, 0.0: 2}} @ false @ 6: the step time 0.0 is given twice
            barrier: 0.5 @ forward: 2, backward: 1 @ true  @ 6: a link takes no 'forward': qpump needs detailed balance
            nodes:       @ prefactors: harmonic\\nnodes: @ true @ 1: 'prefactors' needs a PATHSAMPLE folder
            nodes:       @ weights: no\\nnodes:    @ true  @ 1: 'weights' can only be 'ignore'
            0.5          @ .nan                    @ false @ 6: '.nan': at character 1
            0.5          @ null                    @ false @ 6: the barrier of link 'b' is not given
            0.5}         @ 0.5                     @ false @ not valid YAML
            nodes:       @ format: 2\\nnodes:      @ true  @ 1: format 2 is unknown
            nodes:       @ import: x\\nnodes:      @ true  @ 1: 'import' takes the place
            nodes:       @ drive: {links: {z: 1}}\\nnodes: @ false @ 1: the drive names the unknown link 'z'
            nodes:       @ parameters: {p: 1 +}\\nnodes:   @ false @ 1: '1 +': at the end
            nodes:       @ expect: {verdict: god}\\nnodes: @ true  @ 1: unknown verdict 'god'; did you mean 'good'?
            """)
    void aFaultyModelGetsItsLineAndCause(String right, String wrong, boolean breaksSchema, String message)
            throws IOException {
        String model = MODEL.replace(right, wrong.translateEscapes());
        Cli run = Cli.withInput(model, "pump", "-");
        assertThat(List.of(run.status(), run.out())).containsExactly(2, "");
        assertThat(run.err())
                .startsWith("qpump: standard input:")
                .contains(message)
                .hasLineCount(1);
        if (breaksSchema) {
            assertThat(schema().validate(model, InputFormat.YAML)).isNotEmpty();
        }
    }

    static Stream<String> modelsPastALimit() {
        String bomb = IntStream.range(1, 30)
                .mapToObj(k -> "  p" + k + ": &a" + k + " [*a" + (k - 1) + ", *a" + (k - 1) + "]\n")
                .collect(Collectors.joining());
        String squares = IntStream.range(1, 40)
                .mapToObj(k -> "  p" + k + ": p" + (k - 1) + "*p" + (k - 1) + "\n")
                .collect(Collectors.joining());
        String doubling = squares.replaceAll("(p\\d+)\\*", "sin($1) + exp(").replace("\n", ")\n");
        Stream<String> values = Stream.of(
                "1e999999999",
                "(".repeat(50_000) + "1" + ")".repeat(50_000),
                "-".repeat(50_000) + "1",
                "[".repeat(50_000),
                "9^9^9",
                "sin(2*pi*t*1e9)",
                "((10^999)^999)^999",
                "(a + b + c + d + e + f)^999",
                "1" + "0".repeat(300_000));
        return Stream.concat(
                values.map(value -> MODEL.replace("0.5", value)),
                Stream.of(
                        "parameters:\n  p0: &a0 [1, 1]\n" + bomb + MODEL,
                        "parameters: {p: 1 + q, q: p}\n" + MODEL,
                        "parameters:\n  p0: 3\n" + squares + MODEL,
                        "parameters:\n  p0: t\n" + doubling + MODEL,
                        "{\"nodes\": " + "[".repeat(50_000),
                        "graph " + "{".repeat(50_000)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("modelsPastALimit")
    void pastALimitTheRefusalSaysSo(String model) {
        Cli run = Cli.withInput(model, "pump", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("limit").doesNotContain("memory").hasSizeLessThan(400);
    }

    @Test
    void everyCaseFitsTheSchemaAndSurvivesBeingWritten() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.list(Path.of("testdata/cases")), Files.list(Path.of("testdata/formats")))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                assertThat(schema().validate(Files.readString(file), InputFormat.YAML))
                        .as("%s", file)
                        .isEmpty();
                ModelFile read = ModelFile.read(file);
                for (String text : List.of(
                        ModelWriter.yaml(read.model(), read.claim()), ModelWriter.json(read.model(), read.claim()))) {
                    ModelFile again = ModelFile.parse(text);
                    assertThat(again.model().network()).isEqualTo(read.model().network());
                    assertThat(again.model().barrierOf(0))
                            .isEqualTo(read.model().barrierOf(0));
                    assertThat(again.claim().current()).isEqualTo(read.claim().current());
                }
            }
        }
    }

    @Test
    void idsAreTextAsTypedAndTheLargestPartCanBeKept() {
        String model = "component: largest\nnodes: [far, 01, no, 1e3, null]\nlinks: [{from: far, to: far}, {from: 01, "
                + "to: no}, {from: no, to: 1e3}, {from: 1e3, to: null}]";
        assertThat(ModelFile.parse(model).model().network().nodeIds()).containsExactly("01", "no", "1e3", "null");
        assertThat(ModelFile.parse(model).model().network().linkIds()).containsExactly("2", "3", "4");
    }

    @ParameterizedTest
    @CsvSource({
        "0.3333333, 1/3, true",
        "0.30000000000000004, 0.3, true",
        "0.707107, sqrt(2)/2, true",
        "0.3333333 + cos(2*pi*t)/9, 1/3 + cos(2*pi*t)/9, true",
        "0.1234567890123, 0.12345678901231, true",
        "0.49999999, 0.5, true",
        "0.3333, 1/3, false",
        "0.12345678, 0.12345679, false",
        "1/3 + 1e-30, 1/3, false",
        "5.3333333, 16/3, false"
    })
    void roundingIsPointedOutWhereItDecidesTheResult(String first, String second, boolean warned) {
        String model = MODEL.replace("0.5", first) + "  - {id: c, from: 2, to: 1, barrier: " + second + "}\n";
        assertThat(Cli.withInput(model, "pump", "-").err().contains("looks like rounding"))
                .isEqualTo(warned);
        assertThat(Cli.withInput(model, "resolutions", "-").err().contains("looks like rounding"))
                .isEqualTo(warned);
    }

    @Test
    void roundingAmongTheLowestEnergiesIsPointedOutToo() {
        String model = MODEL.replace("energy: 0}", "energy: 1/3}\n  - {id: 3, energy: 0.3333333}")
                + "  - {from: 2, to: 3, barrier: 9}\n";
        assertThat(Cli.withInput(model, "pump", "-").err()).contains("the energies of '3' (0.3333333) and '2' (1/3)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"triangle", "two-state", "keyframes", "steps", "catenane", "symbols"})
    void everyExampleHolds(String name) throws IOException {
        assertThat(schema().validate(Cli.run("example", name).out(), InputFormat.YAML))
                .isEmpty();
        assertThat(Cli.run("example").out()).contains(name + ": ");
        assertThat(Cli.withInput(Cli.run("example", name).out(), "verify", "-").status())
                .isZero();
    }
}
