package dev.qpump.testing;

import dev.qpump.cli.Main;
import dev.qpump.cli.streams.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, in this process. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        return withInput("", arguments);
    }

    public static Cli withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8));
        int status =
                Main.run(console, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Returns the path of a model in testdata/cases. */
    public static String example(String name) {
        return "testdata/cases/" + name + ".yaml";
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }
}
