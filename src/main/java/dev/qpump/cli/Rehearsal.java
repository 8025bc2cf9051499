package dev.qpump.cli;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.streams.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs the common commands once, so that the launcher can archive the classes that they load. The JVM cannot archive
 * the lambdas of {@code Comparator.comparing}, so what every job runs has plain ones.
 */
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

    private static final String DATABASE_MODEL = """
            {"import": ".", "parameters": {"A": 2},
             "drive": {"nodes": {"1": "-A*cos(2*pi*(t - 1/8))"}, "links": {"1": "tanh(3*sin(2*pi*t))"}}}
            """;
    private static final Map<String, String> FILES = Map.of(
            "model.yaml", MODEL,
            "nodes.csv", NODES,
            "links.csv", "id,from,to,barrier\na,1,2,0.125\nb,2,3,0.25\nc,3,1,W\n",
            "tables.yaml", "nodes: nodes.csv\nlinks: links.csv\nexpect: {current: {a: 1/2}}\n",
            "database.json", DATABASE_MODEL,
            "min.data", "0.25 0 1\n0.5 0 1\n",
            "ts.data", "3.25 0 1 1 2\n3.5 0 1 2 1\n");

    /** A word that starts with @ is a file in the rehearsal's folder. */
    private static final List<String> OTHER_RUNS = List.of(
            "--help",
            "pump @database.json",
            "finite @model.yaml --beta 2 --digits 3",
            "finite @database.json --beta 2 --period 9 --digits 3 --format json",
            "sweep @database.json --vary A=0:1 --resolution 1/4 --format json",
            "limit @model.yaml",
            "flow @tables.yaml --from 1 --to 2 --symbolic",
            "trees @model.yaml --all --list",
            "cells @model.yaml --full --format jsonl",
            "cells @model.yaml --summary",
            "cells @model.yaml -o @result.jsonl",
            "check @result.jsonl",
            "prove @model.yaml -o @result.json",
            "check @result.json",
            "survey --links 3",
            "conjecture two-paths --links 3",
            "trees @lattice.yaml --format json",
            "pump @lattice.yaml --format json");

    private static final int SIDE = 32;

    private Rehearsal() {}

    /** Rehearses, and exits with the gravest status. */
    public static void main(String[] arguments) throws IOException {
        System.exit(run());
    }

    static int run() throws IOException {
        Path folder = Files.createTempDirectory("qpump");
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Files.writeString(folder.resolve("lattice.yaml"), lattice());
        List<String> runs = new ArrayList<>(OTHER_RUNS);
        for (String command : COMMANDS) {
            runs.add(command + " @model.yaml");
            runs.add(command + " @model.yaml -o @result.json");
        }
        int status = Exit.OK;
        for (String line : runs) {
            status = Math.max(status, runQuietly(line, folder));
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
        return status;
    }

    private static int runQuietly(String line, Path folder) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console quiet = new Console(System.in, nowhere, new PrintStream(nowhere, false, StandardCharsets.UTF_8));
        String[] arguments = Stream.of(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Main.run(quiet, arguments);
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
