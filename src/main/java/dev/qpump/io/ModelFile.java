package dev.qpump.io;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import java.io.IOException;
import java.io.InputStream;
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
    private final Cautions cautions;

    ModelFile(Model model, Claim claim, List<Path> inputs, Cautions cautions) {
        this.model = model;
        this.claim = claim;
        this.inputs = List.copyOf(inputs);
        this.cautions = cautions;
    }

    /** Reads a model file. Paths in it are relative to its folder. */
    public static ModelFile read(Path file) {
        Path folder = file.getParent();
        return read(() -> Source.read(file), folder == null ? Path.of("") : folder);
    }

    /** Reads a model to the end of a stream. Paths in it are relative to the working folder. */
    public static ModelFile read(InputStream input, String name) throws IOException {
        byte[] bytes = input.readAllBytes();
        return read(() -> Source.decode(name, bytes), Path.of(""));
    }

    /** Reads the text of a model file. Paths in it are relative to the working folder. */
    public static ModelFile parse(String text) {
        return read(() -> new Source("model", text), Path.of(""));
    }

    private static ModelFile read(Supplier<Source> source, Path folder) {
        try {
            return ModelReader.read(Element.parse(source.get()), folder);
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
        return cautions.about(pump.transfers());
    }

    /** Returns doubts about the input on which a flow under one barrier order rests. */
    public List<String> warnings(BarrierOrder order, Current flow) {
        return cautions.about(order, flow);
    }
}
