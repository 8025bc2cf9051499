package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ReadOptions;
import dev.qpump.io.Reliance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one model. */
abstract class ModelJob extends Job {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model file, a network file or a PATHSAMPLE folder; - reads standard input.")
    private Path model;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 90,
            description = "Replace a parameter, or fill a free symbol. It may be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--merge-reversed", order = 91, description = "Make one link of a link and its reverse.")
    private boolean mergeReversed;

    @Option(names = "--ignore-weights", order = 92, description = "Pass over the weights in the file.")
    private boolean ignoreWeights;

    /** Returns what the result relies on, which decides the warnings. A command may add more exact ones itself. */
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.PROTOCOL);
    }

    /** Does the work, and returns the exit status. */
    abstract int run(ModelFile file, Output output, Console console) throws IOException;

    @Override
    final int run(Output output, Console console) throws IOException {
        ModelFile file = model.toString().equals("-")
                ? ModelFile.read(console.in(), "standard input", options())
                : ModelFile.read(model, options());
        protectInputs(output, file);
        file.warnings().forEach(console::warn);
        file.warnings(reliances()).forEach(console::warn);
        return run(file, output, console);
    }

    private ReadOptions options() {
        ReadOptions options = mergeReversed ? ReadOptions.NONE.mergeReversedLinks() : ReadOptions.NONE;
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new BadInputException("--set takes NAME=VALUE, not '" + setting + "'");
            }
            options = options.set(sides[0].strip(), sides[1].strip());
        }
        return ignoreWeights ? options.ignoreWeights() : options;
    }

    /** Refuses an output that would replace the model or a file that it names. */
    final void protectInputs(Output output, ModelFile file) throws IOException {
        output.protect(model);
        for (Path input : file.inputs()) {
            output.protect(input);
        }
    }
}
