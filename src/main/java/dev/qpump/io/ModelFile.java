package dev.qpump.io;

import dev.qpump.BadInputException;
import dev.qpump.io.internal.modelfile.ModelReader;
import dev.qpump.io.internal.modelfile.ReadModel;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.warnings.ResultWarnings;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A model as read from a file, with its claim and its warnings. The readers throw {@link BadInputException} with the
 * file, the line and the cause. So do the warnings on an exact result, if it needs an irrational ratio of prefactors.
 */
public final class ModelFile {
    private final ReadModel read;

    private ModelFile(ReadModel read) {
        this.read = read;
    }

    /** Reads a model file, a network file or a PATHSAMPLE folder. Paths in a model are relative to its folder. */
    public static ModelFile read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /** Reads a file or a folder with changes. */
    public static ModelFile read(Path file, ReadOptions options) {
        try {
            return new ModelFile(ModelReader.read(file, options));
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    /** Reads a model or a network to the end of a stream. Paths in it are relative to the working folder. */
    public static ModelFile read(InputStream input, String name) throws IOException {
        return read(input, name, ReadOptions.NONE);
    }

    /** Reads a stream with changes. */
    public static ModelFile read(InputStream input, String name, ReadOptions options) throws IOException {
        try {
            return new ModelFile(ModelReader.read(InputText.read(input, name), Path.of(""), options));
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    /** Reads the text of a model or a network. Paths in it are relative to the working folder. */
    public static ModelFile parse(String text) {
        try {
            return new ModelFile(ModelReader.read(new InputText("model", text), Path.of(""), ReadOptions.NONE));
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    /** Returns the network and its protocol. */
    public Model model() {
        return read.model();
    }

    /** Returns what the file claims under {@code expect:}. */
    public Claim claim() {
        return read.claim();
    }

    /** Returns the other files and folders that the model names. */
    public List<Path> inputs() {
        return read.inputs();
    }

    /**
     * Returns the number of the node with that id, or with that {@code name} in GraphML.
     *
     * @throws BadInputException if there is none
     */
    public int node(String idOrName) {
        return model().network().node(read.idsByName().getOrDefault(idOrName, idOrName));
    }

    /** Returns doubts whether the file was read as it was meant. They concern every result. */
    public List<String> warnings() {
        return read.doubts();
    }

    /** Returns doubts about the input on which a kind of result relies. */
    public List<String> warnings(Set<Reliance> reliances) {
        return results().on(reliances);
    }

    /** Returns doubts about the input on which this model's pumped current rests. */
    public List<String> warnings(Pump pump) {
        return results().onPump(pump);
    }

    /** Returns doubts about the input on which a flow under one barrier order rests. */
    public List<String> warnings(BarrierOrder order, Current flow) {
        return results().onFlow(order, flow);
    }

    /** Returns doubts about which trees are minimal in an order. */
    public List<String> warningsOnTrees(BarrierOrder order) {
        return results().onTrees(order);
    }

    /** Returns doubts about the weights of the trees that are minimal in an order. */
    public List<String> warningsOnShares(BarrierOrder order) {
        return results().onShares(order);
    }

    private ResultWarnings results() {
        return new ResultWarnings(read.model(), read.unused());
    }
}
