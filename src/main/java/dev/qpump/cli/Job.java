package dev.qpump.cli;

import dev.qpump.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command shares: a choice of formats, and an output that appears whole or not at all. */
abstract class Job {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 100,
            description = "Write the result to this file, which is replaced only by a whole result.")
    private @Nullable Path file;

    /** Returns the names that {@code --format} takes, the default first. */
    List<String> formats() {
        return List.of("text", "json");
    }

    /** Does the work, and returns the exit status. */
    abstract int run(Output output, Console console) throws IOException;

    final int execute(Console console, String requestedFormat, Pipe.WhenClosed whenClosed) throws IOException {
        String format = requestedFormat.isEmpty() ? defaultFormat() : requestedFormat.toLowerCase(Locale.ROOT);
        if (!formats().contains(format)) {
            throw new BadInputException(
                    "unknown format '" + format + "' (known here: " + String.join(", ", formats()) + ")");
        }
        try (Output output = Output.open(file, format, console, whenClosed)) {
            int status = run(output, console);
            output.commit();
            return status;
        }
    }

    private String defaultFormat() {
        String name =
                file == null ? "" : file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tex$", ".latex");
        for (String format : formats()) {
            if (name.endsWith("." + format)) {
                return format;
            }
        }
        return formats().get(0);
    }
}
