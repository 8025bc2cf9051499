package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.Job;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.internal.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The command {@code example}. */
final class ExampleCommand extends Job {
    static final List<String> NAMES = List.of("triangle", "two-state", "keyframes", "steps", "catenane", "symbols");

    private final Option<String> name = options.optionalArgument("NAME", "Which one; without a name they are listed.");

    ExampleCommand() {
        super("Write a commented model to start from.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text");
    }

    @Override
    protected int run(Output output, Console console) throws IOException {
        if (!name.isGiven()) {
            for (String each : NAMES) {
                output.sink()
                        .line(each + ":"
                                + text(each).lines().findFirst().orElse("#").substring(1));
            }
        } else if (NAMES.contains(name.get())) {
            output.sink().text(text(name.get()));
        } else {
            throw new BadInputException("unknown example '" + name.get() + "'" + Spelling.hint(name.get(), NAMES)
                    + " (known: " + String.join(", ", NAMES) + ")");
        }
        return Exit.OK;
    }

    private static String text(String example) throws IOException {
        try (InputStream input =
                Objects.requireNonNull(ExampleCommand.class.getResourceAsStream("examples/" + example + ".yaml"))) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
