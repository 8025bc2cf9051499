package dev.qpump.cli;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.cli.streams.Console;
import dev.qpump.testing.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsReplacedOnlyByAWholeResult() throws IOException {
        Path result = Files.writeString(folder.resolve("result.json"), "earlier");
        assertThat(Cli.run("pump", example("cells-k4"), "-o", result).status()).isEqualTo(2);
        assertThat(result).hasContent("earlier");
        assertThat(Cli.run("pump", example("two-state"), "-o", result).out()).isEmpty();
        assertThat(result).content().startsWith("{");
        assertThat(folder.toFile().list()).containsExactly("result.json");
        assertThat(Cli.run("pump", example("two-state"), "-o", folder.resolve("no/such"))
                        .err())
                .contains("its folder does not exist");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "id,energy\n1,0\n");
        Path model = Files.writeString(folder.resolve("model.yaml"), "nodes: nodes.csv\n");
        assertThat(Cli.run("pump", model, "-o", nodes).err()).contains("will not be overwritten");
        assertThat(Cli.run("verify", model, "--certificate", model).err()).contains("will not be overwritten");
        assertThat(model).hasContent("nodes: nodes.csv");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aFileKeepsItsPermissionsAndItsLinks() throws IOException {
        Path result = Files.writeString(folder.resolve("result.txt"), "earlier".repeat(1000));
        Files.setPosixFilePermissions(result, PosixFilePermissions.fromString("rw-r-----"));
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), result.getFileName());
        Cli.run("pump", example("two-state"), "-o", soft);
        assertThat(soft).isSymbolicLink();
        assertThat(result).hasContent(Cli.run("pump", example("two-state")).out());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(result)))
                .isEqualTo("rw-r-----");

        Path hard = Files.createLink(folder.resolve("hard"), result);
        Cli.run("trees", example("two-state"), "-o", result);
        assertThat(hard).hasContent(Cli.run("trees", example("two-state")).out());

        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("later"));
        Cli.run("pump", example("two-state"), "-o", dangling);
        assertThat(folder.resolve("later")).content().contains("good");
        assertThat(folder.toFile().list()).containsOnly("result.txt", "soft", "hard", "dangling", "later");
    }

    @Test
    void aReadOnlyFileIsRefused() throws IOException {
        Path result = Files.writeString(folder.resolve("result.txt"), "earlier");
        assertThat(result.toFile().setReadOnly()).isTrue();
        Cli run = Cli.run("pump", example("two-state"), "-o", result);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("result.txt: is read-only");
        assertThat(result).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"})
    @EnabledOnOs(OS.LINUX)
    void aNameOfStandardOutputIsStandardOutput(String name) throws IOException, InterruptedException {
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");
        Process process = qpump("trees", example("two-state"), "-o", name)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(log)
                .hasContent("earlier\n" + Cli.run("trees", example("two-state")).out());
    }

    @ParameterizedTest
    @CsvSource({"verify, testdata/released/wrong-claim.yaml, 1", "pump, testdata/cases/through-keyframes.yaml, 3"})
    void aClosedPipeKeepsTheStatus(String command, String model, int status) throws IOException, InterruptedException {
        Process process = qpump(command, model).start();
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(status);
    }

    @Test
    void aFullDiskIsNoClosedPipe() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), full, new PrintStream(errors));
        assertThat(Main.run(console, "trees", example("two-state"))).isEqualTo(2);
        assertThat(errors.toString()).contains("No space left");
    }

    private static ProcessBuilder qpump(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder process =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Main.class.getName());
        process.command().addAll(List.of(arguments));
        return process;
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
        Process process = qpump("cells", example("cells-k4"), "--full").start();
        assertThat(process.getInputStream().readNBytes(2)).asString().isEqualTo("K4");
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}
