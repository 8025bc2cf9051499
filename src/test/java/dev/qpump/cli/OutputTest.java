package dev.qpump.cli;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "cells",
                        example("cells-k4"),
                        "--full")
                .start();
        assertThat(process.getInputStream().readNBytes(2)).asString().isEqualTo("K4");
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}
