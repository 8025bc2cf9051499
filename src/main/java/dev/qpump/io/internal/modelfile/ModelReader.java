package dev.qpump.io.internal.modelfile;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.Claim;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.networks.NetworkFormat;
import dev.qpump.io.internal.networks.NetworkTables;
import dev.qpump.io.internal.networks.PathsampleReader;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.DocumentValue.Fields;
import dev.qpump.io.internal.text.DocumentValue.Kind;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.Source;
import dev.qpump.io.internal.warnings.UnusedPrefactors;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Gives the keys of a model file their meaning. */
public final class ModelReader {
    public static final String FORMAT = "1";

    private static final List<String> KEYS = List.of(
            "name", "format", "parameters", "protocol", "nodes", "links", "import", "component", "drive", "expect");
    private static final List<String> NODE_KEYS = List.of("id", "energy", "weight");
    private static final List<String> LINK_KEYS = List.of("id", "from", "to", "barrier", "weight");

    private final Path folder;
    private final ModelAssembly assembly = new ModelAssembly();
    private final List<Path> inputs = new ArrayList<>();

    private ModelReader(Path folder) {
        this.folder = folder;
    }

    /** Reads a model or a bare network. Paths in a model are relative to the folder. */
    public static ReadModel read(Source source, Path folder) {
        Optional<NetworkFormat> format = NetworkFormat.of(source);
        return format.isPresent()
                ? bare(source.name(), assembly -> format.get().read(source, assembly))
                : read(DocumentValue.parse(source), folder);
    }

    /** Makes a model of a network alone. */
    public static ReadModel bare(String name, Consumer<ModelAssembly> reader) {
        ModelAssembly assembly = new ModelAssembly();
        reader.accept(assembly);
        Model model = assembly.finish(name, false);
        return new ReadModel(model, Claim.NONE, List.of(), new UnusedPrefactors(model, assembly));
    }

    private static ReadModel read(DocumentValue root, Path folder) {
        ModelReader reader = new ModelReader(folder);
        requireKnownFormat(root.entries("a model").get("format"));
        Fields fields = root.fields("a model", KEYS);
        Model model = reader.model(fields);
        DocumentValue expect = fields.optional("expect");
        Claim claim = expect == null ? Claim.NONE : ClaimReader.read(expect, model.network());
        return new ReadModel(model, claim, reader.inputs, new UnusedPrefactors(model, reader.assembly));
    }

    public static void requireKnownFormat(@Nullable DocumentValue format) {
        if (format != null && !format.text("'format'").equals(FORMAT)) {
            throw format.problem("format " + format.text("'format'")
                    + " is unknown to this version of qpump, which reads format " + FORMAT);
        }
    }

    private Model model(Fields fields) {
        DocumentValue name = fields.optional("name");
        if (name != null) {
            assembly.builder().name(name.text("'name'"));
        }
        DocumentValue protocol = fields.optional("protocol");
        if (protocol != null) {
            NetworkTables.readProtocol(Source.read(path(protocol)), assembly);
        }
        readParameters(fields.optional("parameters"));
        DocumentValue drive = fields.optional("drive");
        if (drive != null) {
            Fields drives = drive.fields("'drive'", List.of("nodes", "links"));
            readDrives(drives.optional("nodes"), assembly.nodeDrives());
            readDrives(drives.optional("links"), assembly.linkDrives());
        }
        DocumentValue imported = fields.optional("import");
        if (imported == null) {
            readNodes(fields.required("nodes"));
            readLinks(fields.optional("links"));
        } else if (fields.optional("nodes") != null || fields.optional("links") != null) {
            throw imported.problem("'import' takes the place of 'nodes' and 'links'; use 'drive' to change its values");
        } else {
            readImport(imported);
        }
        DocumentValue component = fields.optional("component");
        if (component != null && !component.text("'component'").equals("largest")) {
            throw component.problem("'component' can only be 'largest'");
        }
        return assembly.finish((imported != null ? imported : fields.required("nodes")).place(), component != null);
    }

    private void readImport(DocumentValue imported) {
        Path path = path(imported);
        if (Files.isDirectory(path)) {
            PathsampleReader.read(path, assembly);
            return;
        }
        Source source = Source.read(path);
        NetworkFormat.of(source)
                .orElseThrow(() -> imported.problem(
                        "'import' takes a PATHSAMPLE folder, or a GraphML, DOT, edge-list, CSV or graph6 file"))
                .read(source, assembly);
    }

    private void readParameters(@Nullable DocumentValue parameters) {
        Map<String, DocumentValue> definitions = parameters == null ? Map.of() : parameters.entries("'parameters'");
        for (Map.Entry<String, DocumentValue> definition : definitions.entrySet()) {
            DocumentValue value = definition.getValue();
            FileProblem.within(
                    value.place(),
                    () -> assembly.builder().parameters().define(definition.getKey(), () -> function(value)));
        }
        assembly.builder().parameters().values();
    }

    private void readDrives(@Nullable DocumentValue drives, Map<String, ModelAssembly.Drive> target) {
        if (drives != null) {
            drives.entries("a drive")
                    .forEach((id, value) -> target.put(id, new ModelAssembly.Drive(function(value), value.place())));
        }
    }

    private void readNodes(DocumentValue nodes) {
        if (nodes.kind() == Kind.SCALAR) {
            NetworkTables.readNodes(Source.read(path(nodes)), assembly);
            return;
        }
        for (DocumentValue node : nodes.items("'nodes'")) {
            if (node.kind() == Kind.SCALAR) {
                add(node, () -> assembly.addNode(node.text("a node"), null, BigFraction.ONE));
            } else {
                Fields fields = node.fields("a node", NODE_KEYS);
                add(
                        node,
                        () -> assembly.addNode(
                                fields.required("id").text("an id"),
                                optionalFunction(fields.optional("energy")),
                                weight(fields)));
            }
        }
    }

    private void readLinks(@Nullable DocumentValue links) {
        if (links != null && links.kind() == Kind.SCALAR) {
            NetworkTables.readLinks(Source.read(path(links)), assembly, false);
            return;
        }
        for (DocumentValue link : links == null ? List.<DocumentValue>of() : links.items("'links'")) {
            Fields fields = link.fields("a link", LINK_KEYS);
            DocumentValue id = fields.optional("id");
            add(
                    link,
                    () -> assembly.addLink(
                            id == null ? null : id.text("an id"),
                            fields.required("from").text("'from'"),
                            fields.required("to").text("'to'"),
                            optionalFunction(fields.optional("barrier")),
                            weight(fields)));
        }
    }

    private void add(DocumentValue member, Runnable step) {
        assembly.locateWith(member::place);
        try {
            step.run();
        } catch (BadInputException e) {
            throw FileProblem.at(member.place(), e);
        }
    }

    private static BigFraction weight(Fields fields) {
        DocumentValue weight = fields.optional("weight");
        return weight == null ? BigFraction.ONE : weight.number("a weight");
    }

    private @Nullable TimeFunction optionalFunction(@Nullable DocumentValue value) {
        boolean absent = value == null
                || (value.kind() == Kind.SCALAR && List.of("null", "~").contains(value.text("a value")));
        return value == null || absent ? null : function(value);
    }

    private TimeFunction function(DocumentValue value) {
        return switch (value.kind()) {
            case EMPTY, SCALAR -> value.as("the value", assembly::function);
            case LIST ->
                FileProblem.within(
                        value.place(),
                        () -> TimeFunction.keyframes(value.items("keyframes").stream()
                                .map(this::keyframe)
                                .toList()));
            case MAP -> FileProblem.within(value.place(), () -> timedKeyframes(value));
        };
    }

    private TimeFunction keyframe(DocumentValue value) {
        return value.as("a keyframe", assembly::function);
    }

    private TimeFunction timedKeyframes(DocumentValue map) {
        Map<BigFraction, TimeFunction> frames = new HashMap<>();
        map.entries("keyframes").forEach((time, value) -> {
            if (frames.put(FileProblem.within(value.place(), () -> Fractions.parse(time)), keyframe(value)) != null) {
                throw value.problem("the keyframe time " + time + " is given twice");
            }
        });
        return TimeFunction.keyframes(frames);
    }

    private Path path(DocumentValue element) {
        try {
            Path path = folder.resolve(element.text("a path"));
            if (!Files.exists(path)) {
                throw element.problem("there is no file or folder '" + path + "'");
            }
            inputs.add(path);
            return path;
        } catch (InvalidPathException e) {
            throw element.problem("not a valid path: " + e.getReason());
        }
    }
}
