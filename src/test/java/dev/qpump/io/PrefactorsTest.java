package dev.qpump.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vibrational and symmetry columns of a PATHSAMPLE database. */
class PrefactorsTest {
    private static final String HARMONIC = "prefactors: harmonic\n";

    @TempDir
    Path folder;

    private static String model(String name) throws IOException {
        return Files.readString(Path.of("testdata/inputs", name + ".yaml"))
                .replace("import: ", "import: testdata/inputs/");
    }

    private static Cli run(String model, String command) {
        return Cli.withInput(model, (Object[]) (command + " -").split(" ", -1));
    }

    private String database(String minima, String transitionStates) throws IOException {
        Files.writeString(folder.resolve("min.data"), minima.translateEscapes());
        Files.writeString(folder.resolve("ts.data"), transitionStates.translateEscapes());
        return "import: " + folder + "\n";
    }

    @Test
    void rationalRatiosGiveExactFractions() throws IOException {
        Cli run = run(HARMONIC + model("symmetry"), "pump --format json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("current").toString()).startsWith("{\"1\":\"5/8\",\"2\":\"3/8\",\"3\":\"-1/8\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pump",
                "verify",
                "winding",
                "resolutions",
                "cells",
                "report",
                "flow --from 1 --to 3 --at 1/4",
                "flow --from 1 --to 3 --symbolic",
                "trees --all --shares",
                "trees --shares --at 1/4",
                "finite --beta 1 --digits 3",
                "finite --beta 1 --period 1 --digits 2",
                "curvature --beta 1 --energy 1 --barrier 1 --digits 3"
            })
    void everyCommandThatTheyCouldChangeWarns(String command) throws IOException {
        String model = model("symmetry").replace("-1/2 + ", "-1/2 + 1*");
        assertThat(run(model, command).err()).containsOnlyOnce("prefactors: harmonic");
        assertThat(run("prefactors: ignore\n" + model, command).err()).doesNotContain("prefactors");
    }

    @Test
    void resultsThatTheyCannotChangeGetNoWarningAndNoRefusal() throws IOException {
        for (String command :
                new String[] {"pump", "cells", "trees --all", "hierarchy", "flow --from 1 --to 2 --at 1/4"}) {
            assertThat(run(model("vibration"), command).err()).isEmpty();
            assertThat(run(HARMONIC + model("vibration"), command)).isEqualTo(run(model("vibration"), command));
        }
    }

    @Test
    void aFiniteTemperatureUsesThem() throws IOException {
        Cli plain = run(model("vibration"), "finite --beta 3 --digits 5 --format json");
        assertThat(plain.err()).contains("prefactors: harmonic");
        assertThat(plain.json().get("current").get("1").asDouble()).isCloseTo(0.7688, within(1e-4));
        Cli harmonic = run(HARMONIC + model("vibration"), "finite --beta 3 --digits 5 --format json");
        assertThat(harmonic.err()).isEmpty();
        assertThat(harmonic.json().get("current").get("1").asDouble()).isCloseTo(0.1849, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pump", "winding", "cells", "flow --from 1 --to 2 --at 1/4", "trees --all --shares"})
    void anIrrationalRatioThatMattersIsRefused(String command) throws IOException {
        String model = HARMONIC + database("0.0 1 1\\n0.0 1 1", "0.0 1 1 1 2\\n0.0 1 1 1 2\\n0.0 2 1 1 2")
                + "drive: {nodes: {1: cos(2*pi*t)}, links: {1: sin(2*pi*t)}}";
        Cli run = run(model, command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'3', which is irrational");
        assertThat(run(model, "finite --beta 1 --digits 3").status()).isZero();
    }

    @Test
    void aBalancedBridgeMayHaveAnyPrefactor() throws IOException {
        String model = HARMONIC
                + database(
                        "0.0 1 1\\n0.0 1 1\\n0.0 1 1\\n0.0 1 1",
                        "1.0 0 1 1 2\\n1.0 5 1 2 4\\n1.0 0 2 1 3\\n1.0 5 2 3 4\\n1.0 9 1 2 3");
        assertThat(run(model, "flow --from 1 --to 4 --format json").json().get("current"))
                .hasToString("{\"1\":\"2/3\",\"2\":\"2/3\",\"3\":\"1/3\",\"4\":\"1/3\"}");
        assertThat(run(model, "flow --from 1 --to 2").err()).contains("irrational");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 -4.5 9 1 1 1 1\\n2 -4 9 1 1 1 1 | 0.0 1 1 1 2         | min.data:1: each line starts with its index
            0 -4.5\\n1 -4.0                   | 0.0 1 1 1 2         | min.data:1: each line starts with its index
            -4.5 1 1\\n-4.0 1 1               | 1 0.5 8 1 1 2 1 1 1 | ts.data:1: each line starts with its index
            -4.5\\n-4.0                       | 0.0 1 1 1 2         | min.data:1: harmonic prefactors need
            """)
    void aDatabaseInAnotherLayoutIsRefused(String minima, String transitionStates, String message) throws IOException {
        assertThat(run(HARMONIC + database(minima, transitionStates), "trees").err())
                .contains(message);
    }
}
