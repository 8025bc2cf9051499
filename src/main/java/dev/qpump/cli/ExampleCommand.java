package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.internal.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write a commented model to start from.")
final class ExampleCommand extends Job {
    static final List<String> NAMES = List.of("triangle", "two-state", "keyframes", "steps", "catenane", "symbols");

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = "Which one; without a name they are listed.")
    private @Nullable String name;

    @Override
    List<String> formats() {
        return List.of("text");
    }

    @Override
    int run(Output output, Console console) throws IOException {
        if (name == null) {
            for (String each : NAMES) {
                output.sink()
                        .line(each + ":"
                                + text(each).lines().findFirst().orElse("#").substring(1));
            }
        } else if (NAMES.contains(name)) {
            output.sink().text(text(name));
        } else {
            throw new BadInputException("unknown example '" + name + "'" + Spelling.hint(name, NAMES) + " (known: "
                    + String.join(", ", NAMES) + ")");
        }
        return Exit.OK;
    }

    private static String text(String name) throws IOException {
        try (InputStream input =
                Objects.requireNonNull(ExampleCommand.class.getResourceAsStream("examples/" + name + ".yaml"))) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
