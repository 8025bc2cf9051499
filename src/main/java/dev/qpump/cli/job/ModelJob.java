package dev.qpump.cli.job;

import dev.qpump.BadInputException;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.Options.Section;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ReadOptions;
import dev.qpump.io.Reliance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A command that works on one model. */
public abstract class ModelJob extends Job {
    private final Option<Path> model = options.argument(
            "MODEL", Path.class, "A model file, a network file or a PATHSAMPLE folder; - reads standard input.");

    private final Option<List<String>> settings = options.in(Section.MODEL)
            .repeated("--set", "NAME=VALUE", "Replace a parameter, or fill a free symbol. It may be repeated.");

    private final Option<Boolean> mergeReversed =
            options.in(Section.MODEL).flag("--merge-reversed", "Make one link of a link and its reverse.");

    private final Option<Boolean> ignoreWeights =
            options.in(Section.MODEL).flag("--ignore-weights", "Pass over the weights in the file.");

    protected ModelJob(String description) {
        super(description);
    }

    /** Returns what the result relies on, which decides the warnings. A command may add more exact ones itself. */
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.PROTOCOL);
    }

    /** Does the work, and returns the exit status. */
    protected abstract int run(ModelFile file, Output output, Console console) throws IOException;

    @Override
    protected final int run(Output output, Console console) throws IOException {
        ModelFile file = model.get().toString().equals("-")
                ? ModelFile.read(console.in(), "standard input", readOptions())
                : ModelFile.read(model.get(), readOptions());
        protectInputs(output, file);
        file.warnings().forEach(console::warn);
        file.warnings(reliances()).forEach(console::warn);
        return run(file, output, console);
    }

    private ReadOptions readOptions() {
        ReadOptions chosen = mergeReversed.isGiven() ? ReadOptions.NONE.mergeReversedLinks() : ReadOptions.NONE;
        for (String setting : settings.get()) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new BadInputException("--set takes NAME=VALUE, not '" + setting + "'");
            }
            chosen = chosen.set(sides[0].strip(), sides[1].strip());
        }
        return ignoreWeights.isGiven() ? chosen.ignoreWeights() : chosen;
    }

    /** Refuses an output that would replace the model or a file that it names. */
    protected final void protectInputs(Output output, ModelFile file) throws IOException {
        output.protect(model.get());
        for (Path input : file.inputs()) {
            output.protect(input);
        }
    }
}
