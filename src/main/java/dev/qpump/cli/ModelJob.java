package dev.qpump.cli;

import dev.qpump.io.ModelFile;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command that works on one model. */
abstract class ModelJob extends Job {
    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model file, a network file or a PATHSAMPLE folder; - reads standard input.")
    private Path model;

    /** Does the work, and returns the exit status. */
    abstract int run(ModelFile file, Output output, Console console) throws IOException;

    @Override
    final int run(Output output, Console console) throws IOException {
        ModelFile file =
                model.toString().equals("-") ? ModelFile.read(console.in(), "standard input") : ModelFile.read(model);
        protectInputs(output, file);
        return run(file, output, console);
    }

    /** Refuses an output that would replace the model or a file that it names. */
    final void protectInputs(Output output, ModelFile file) throws IOException {
        output.protect(model);
        for (Path input : file.inputs()) {
            output.protect(input);
        }
    }
}
