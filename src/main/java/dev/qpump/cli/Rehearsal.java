package dev.qpump.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String MODEL = """
            name: Rehearsal
            parameters: {gate: sin(2*pi*t)}
            nodes: nodes.csv
            links:
              - {id: g, from: 1, to: 2, barrier: gate}
              - {id: a, from: 2, to: 1, barrier: 0, weight: 1/2}
              - {id: b, from: 2, to: 3, barrier: 0}
              - {id: c, from: 3, to: 1, barrier: [2, 3]}
            expect: {verdict: good}
            """;
    private static final String NODES = "id,energy\n1,cos(2*pi*t)\n2,0\n3,0.5 - cos(2*pi*(t - 1/7))\n";
    private static final List<String> COMMANDS =
            List.of("pump", "verify", "trees", "hierarchy", "cells", "winding", "resolutions");

    private static final int SIDE = 32;

    private Rehearsal() {}

    /** Rehearses, and exits with the gravest status. */
    public static void main(String[] arguments) throws IOException {
        System.exit(run());
    }

    static int run() throws IOException {
        Path folder = Files.createTempDirectory("qpump");
        Path model = Files.writeString(folder.resolve("model.yaml"), MODEL);
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), NODES);
        Path result = folder.resolve("result.json");
        Console quiet = new Console(
                System.in,
                OutputStream.nullOutputStream(),
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        int status = Main.run(quiet, "--help");
        for (String command : COMMANDS) {
            status = Math.max(status, Main.run(quiet, command, model.toString()));
            status = Math.max(
                    status, Main.run(quiet, command, model.toString(), "--format", "json", "-o", result.toString()));
        }
        status = Math.max(status, Main.run(quiet, "finite", model.toString(), "--beta", "2", "--digits", "3"));
        status = Math.max(
                status,
                Main.run(quiet, "finite", model.toString(), "--beta=2", "--period=9", "--digits=3", "--format=json"));
        status = Math.max(status, Main.run(quiet, "survey", "--links", "3"));
        status = Math.max(status, Main.run(quiet, "conjecture", "two-paths", "--links", "3"));
        Files.writeString(model, lattice());
        for (String command : List.of("trees", "pump")) {
            status = Math.max(status, Main.run(quiet, command, model.toString(), "--format", "json"));
        }
        for (Path path : List.of(model, nodes, result, folder)) {
            Files.deleteIfExists(path);
        }
        return status;
    }

    /** A group large enough for the sparse solver, for both cores and for the printer of long fractions. */
    private static String lattice() {
        StringBuilder nodes = new StringBuilder("nodes:\n- {id: 0, energy: cos(2*pi*t)}\n- {id: 1, energy: 0}\n");
        StringBuilder links = new StringBuilder("links:\n- {from: 0, to: 1, barrier: sin(2*pi*t)}\n");
        for (int node = 1; node < SIDE * SIDE; node++) {
            nodes.append(node > 1 ? "- {id: " + node + ", energy: 5}\n" : "");
            links.append("- {from: " + (node - 1) + ", to: " + node + ", barrier: 0}\n");
            links.append(node >= SIDE ? "- {from: " + (node - SIDE) + ", to: " + node + ", barrier: 0}\n" : "");
        }
        return nodes.append(links).toString();
    }
}
