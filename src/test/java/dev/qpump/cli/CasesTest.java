package dev.qpump.cli;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The worked cases, whose answers come from a separate brute-force program. */
class CasesTest {
    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("testdata/cases"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyClaimHoldsByEveryRouteThatItsVerdictAllows(String name) {
        Cli run = Cli.run("verify", example(name), "--format", "json");
        assertThat(run.status()).as(run.toString()).isZero();
        Claim claim = ModelFile.read(Path.of(example(name))).claim();
        int routes = claim.isAboutCells()
                ? 2
                : switch (claim.verdict()) {
                    case GOOD -> 6;
                    case ROBUST -> 5;
                    case FRAGILE -> 3;
                    default -> 1;
                };
        assertThat(run.json().get("routes"))
                .filteredOn(route -> route.get("status").asString().equals("holds"))
                .hasSize(routes);
    }

    /** The saved certificates are also the sample of format 1, which every later version must open. */
    @ParameterizedTest
    @MethodSource("names")
    void everyExactCurrentHasItsCertificate(String name, @TempDir Path folder) throws IOException {
        Path fresh = folder.resolve("fresh.json");
        Path saved = Path.of("proofs/certificates", name + ".json");
        if (ModelFile.read(Path.of(example(name))).claim().current() == null) {
            assertThat(saved).doesNotExist();
            return;
        }
        assertThat(Cli.run("verify", example(name), "--certificate", fresh).status())
                .isZero();
        assertThat(Cli.run("check", saved).status()).isZero();
        assertThat(saved).hasSameTextualContentAs(fresh);
    }

    @Test
    void aWrongCurrentFailsByEveryRouteAndShowsEachLink(@TempDir Path folder) throws IOException {
        String wrong = Files.readString(Path.of(example("triangle-thirds"))).replace("a: 2/3, b: 1/3,", "a: 1/2,");
        Cli run = Cli.withInput(wrong, "verify", "-", "--format", "json", "--certificate", folder.resolve("no.json"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("holds").asBoolean()).isFalse();
        for (JsonNode route : run.json().get("routes")) {
            assertThat(route.get("differences"))
                    .map(each -> each.get("link").asString() + " "
                            + each.get("claimed").asString() + " "
                            + each.get("found").asString())
                    .containsExactly("a 1/2 2/3", "b 0 1/3");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-state        | verdict: good        | verdict: robust | 1 | verdict: claimed robust, found good
            through-touching | verdict: unquantized | current: {a: 1} | 1 | current: claimed {a: 1}, found none
            cells-k4         | walls: 180           | walls: 181      | 1 | walls: claimed 181, found 180
            cells-k4         | 1176                 | 1175            | 1 | nonzero_cells: claimed 1175, found 1176
            cells-k4         | values: [1]          | values: [1/2]   | 1 | values: claimed [1/2], found [1]
            two-state        | sin(2*pi*t)          | atan(2) + atan(0.5) - pi/2 | 3 | found undecided
            through-touching | verdict: unquantized | verdict:        | 3 | the engine's answer
            """)
    void otherWrongClaimsFail(String name, String right, String wrong, int status, String message) throws IOException {
        Cli run = Cli.withInput(Files.readString(Path.of(example(name))).replace(right, wrong), "verify", "-");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out() + run.err()).contains(message);
    }
}
