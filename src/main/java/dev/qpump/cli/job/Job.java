package dev.qpump.cli.job;

import dev.qpump.BadInputException;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.Options;
import dev.qpump.cli.options.Options.Section;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.streams.Pipe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.OptionSpec;

/** What every command shares: a choice of formats, and an output that appears whole or not at all. */
public abstract class Job {
    /** Each command declares its options here, as it initialises its fields. */
    protected final Options options;

    private final Option<Path> file;

    protected Job(String description) {
        options = new Options(description);
        file = options.in(Section.OUTPUT)
                .add(
                        OptionSpec.builder("-o", "--output").paramLabel("FILE").type(Path.class),
                        "Write the result to this file, which is replaced only by a whole result.");
    }

    /** Returns everything that the command takes. Call it once. */
    public final Options declaredOptions() {
        options.in(Section.FORMAT)
                .add(
                        OptionSpec.builder("--format")
                                .type(String.class)
                                .paramLabel("FORMAT")
                                .completionCandidates(formats()),
                        String.join(", ", formats())
                                + ". The default is the first, or the one that the extension of -o names.");
        return options;
    }

    /** Returns whether the command may print without end, and has the status 0 once it prints at all. */
    protected boolean isListing() {
        return false;
    }

    /** Returns the names that {@code --format} takes, the default first. */
    protected List<String> formats() {
        return List.of("text", "json");
    }

    /** Does the work, and returns the exit status. */
    protected abstract int run(Output output, Console console) throws IOException;

    public final int execute(Console console, String requestedFormat) throws IOException {
        String format = requestedFormat.isEmpty() ? defaultFormat() : requestedFormat.toLowerCase(Locale.ROOT);
        if (!formats().contains(format)) {
            throw new BadInputException(
                    "unknown format '" + format + "' (known here: " + String.join(", ", formats()) + ")");
        }
        Pipe.WhenClosed whenClosed = isListing() ? Pipe.WhenClosed.STOP : Pipe.WhenClosed.DISCARD;
        try (Output output = Output.open(file.orNull(), format, console, whenClosed)) {
            int status = run(output, console);
            output.commit();
            return status;
        }
    }

    private String defaultFormat() {
        String name =
                file.isGiven() ? file.get().toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tex$", ".latex") : "";
        for (String format : formats()) {
            if (name.endsWith("." + format)) {
                return format;
            }
        }
        return formats().get(0);
    }
}
