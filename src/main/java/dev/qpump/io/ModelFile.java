package dev.qpump.io;

import dev.qpump.BadInputException;
import dev.qpump.io.internal.modelfile.ModelReader;
import dev.qpump.io.internal.modelfile.ReadModel;
import dev.qpump.io.internal.networks.PathsampleReader;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.Source;
import dev.qpump.io.internal.warnings.RoundedValues;
import dev.qpump.io.internal.warnings.UnusedPrefactors;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A model as read from YAML or JSON, with its claim. The readers throw {@link BadInputException} with the file, the
 * line and the cause.
 */
public final class ModelFile {
    private final Model model;
    private final Claim claim;
    private final List<Path> inputs;
    private final UnusedPrefactors cautions;

    private ModelFile(ReadModel read) {
        model = read.model();
        claim = read.claim();
        inputs = List.copyOf(read.inputs());
        cautions = read.prefactors();
    }

    /** Reads a model file, a network file or a PATHSAMPLE folder. Paths in a model are relative to its folder. */
    public static ModelFile read(Path file) {
        Path folder = file.getParent();
        return read(() -> Files.isDirectory(file)
                ? ModelReader.bare(file.toString(), assembly -> PathsampleReader.read(file, assembly))
                : ModelReader.read(Source.read(file), folder == null ? Path.of("") : folder));
    }

    /** Reads a model or a network to the end of a stream. Paths in it are relative to the working folder. */
    public static ModelFile read(InputStream input, String name) throws IOException {
        try {
            return new ModelFile(ModelReader.read(Source.read(input, name), Path.of("")));
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    /** Reads the text of a model or a network. Paths in it are relative to the working folder. */
    public static ModelFile parse(String text) {
        return read(() -> ModelReader.read(new Source("model", text), Path.of("")));
    }

    private static ModelFile read(Supplier<ReadModel> reading) {
        try {
            return new ModelFile(reading.get());
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    /** Returns the network and its protocol. */
    public Model model() {
        return model;
    }

    /** Returns what the file claims under {@code expect:}. */
    public Claim claim() {
        return claim;
    }

    /** Returns the other files and folders that the model names. */
    public List<Path> inputs() {
        return inputs;
    }

    /** Returns doubts about the input on which this model's pumped current rests. */
    public List<String> warnings(Pump pump) {
        List<String> warnings = new RoundedValues(model).about(pump.transfers());
        warnings.addAll(cautions.about(pump.transfers()));
        return warnings;
    }

    /** Returns doubts about the input on which a flow under one barrier order rests. */
    public List<String> warnings(BarrierOrder order, Current flow) {
        List<String> warnings = new RoundedValues(model).aboutFlows(List.of(new RoundedValues.Flow(order, flow)));
        warnings.addAll(cautions.about(order, flow));
        return warnings;
    }
}
