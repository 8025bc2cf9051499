package dev.qpump.io.internal.modelfile;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.exact.Fractions;
import dev.qpump.io.Claim;
import dev.qpump.io.ReadOptions;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.networks.HarmonicPrefactors;
import dev.qpump.io.internal.networks.NetworkFormat;
import dev.qpump.io.internal.networks.NetworkTables;
import dev.qpump.io.internal.networks.PathsampleReader;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.DocumentValue.Fields;
import dev.qpump.io.internal.text.DocumentValue.Kind;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.FormatVersion;
import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.io.internal.text.TextBlocks;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.protocol.Prefactors;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives the keys of a model file their meaning. */
public final class ModelReader {
    private static final List<String> KEYS = List.of(
            "name",
            "format",
            "parameters",
            "protocol",
            "nodes",
            "links",
            "import",
            "prefactors",
            "reversed_links",
            "weights",
            "component",
            "drive",
            "particles",
            "expect");

    private final Path folder;
    private final ModelAssembly assembly;
    private final InlineReader inline;
    private final List<Path> inputs = new ArrayList<>();

    /** The prefactors of a database that is read without a word about them. */
    private @Nullable HarmonicPrefactors unused;

    /** The prefactors of a database that the model asks for. */
    private @Nullable HarmonicPrefactors used;

    private ModelReader(Path folder, ReadOptions options) {
        this.folder = folder;
        assembly = new ModelAssembly(options);
        inline = new InlineReader(assembly, assembly::weight);
    }

    /** Reads a model, a bare network or a PATHSAMPLE folder. */
    public static ReadModel read(Path file, ReadOptions options) {
        if (!Files.isDirectory(file)) {
            Path folder = file.getParent();
            return read(InputText.read(file), folder == null ? Path.of("") : folder, options);
        }
        ModelReader reader = new ModelReader(file, options);
        reader.readDatabase(file, "");
        return reader.result(reader.assembly.finish(file.toString(), false), null);
    }

    /** Reads a model or a bare network. Paths in a model are relative to the folder. */
    public static ReadModel read(InputText source, Path folder, ReadOptions options) {
        ModelReader reader = new ModelReader(folder, options);
        Optional<NetworkFormat> format = NetworkFormat.of(reader.assembly.opened(source));
        if (format.isPresent()) {
            format.get().read(source, reader.assembly);
            return reader.result(reader.assembly.finish(source.name(), false), null);
        }
        DocumentValue root = DocumentValue.parse(source);
        Map<String, DocumentValue> entries = root.entries("a model");
        if (entries.containsKey("directed") && entries.containsKey("multigraph")) {
            throw root.problem("this is NetworkX's JSON, which is not read; save it with networkx.write_graphml");
        }
        FormatVersion.requireKnown(entries.get("format"));
        Fields fields = root.fields("a model", KEYS);
        return reader.result(reader.model(fields), fields.optional("expect"));
    }

    /**
     * Reads the object at the parser's current token as a model that names no other file, as a proof holds it. Keys in
     * the order of {@link ModelDocument} are read one node or link at a time, and others are kept until the end.
     */
    public static Model embedded(JsonParser parser, String file) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw FileProblem.at(file + ":" + line, "a model must be a map of keys and values");
        }
        EmbeddedModel model = new EmbeddedModel(file + ":" + line);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            DocumentValue key = JsonSyntax.element(parser, file);
            parser.nextToken();
            model.read(key, parser, file);
        }
        return model.finish();
    }

    private ReadModel result(Model model, @Nullable DocumentValue expect) {
        Optional<Particles> particles = model.particles();
        Model stations = particles.isPresent() ? particles.get().stations() : model;
        Prefactors leftOut = unused == null ? Prefactors.NONE : unused.whole(stations.network());
        return new ReadModel(
                model,
                expect == null ? Claim.NONE : ClaimReader.read(expect, model),
                List.copyOf(inputs),
                assembly.doubts(),
                particles.isPresent() ? particles.get().ofStates(leftOut) : leftOut,
                assembly.idsByName());
    }

    private Model model(Fields fields) {
        inline.readName(fields.optional("name"));
        DocumentValue protocol = fields.optional("protocol");
        if (protocol != null) {
            NetworkTables.readProtocol(table(protocol), assembly);
        }
        inline.readParameters(fields.optional("parameters"));
        inline.readDrive(fields.optional("drive"));
        switch (fields.choice("reversed_links", "merge", "keep")) {
            case "merge" -> assembly.mergeReversedLinks();
            case "keep" -> assembly.keepReversedLinks();
            default -> {}
        }
        if (!fields.choice("weights", "ignore").isEmpty()) {
            assembly.ignoreWeights();
        }
        String place = readNetwork(fields).place();
        Model model =
                assembly.finish(place, !fields.choice("component", "largest").isEmpty());
        Model stations = used == null ? model : model.withPrefactors(used.irrationalParts(model.network()));
        DocumentValue particles = fields.optional("particles");
        return particles == null ? stations : withParticles(stations, particles);
    }

    private static Model withParticles(Model stations, DocumentValue particles) {
        String text = particles.text("'particles'");
        if (!text.matches("\\d+") || text.length() > Fractions.MAX_LENGTH) {
            throw particles.problem("'particles' must be a whole number, not '" + text + "'");
        }
        int count =
                new BigInteger(text).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValueExact();
        return FileProblem.within(particles.place(), () -> Particles.on(stations, count));
    }

    /** Returns the value that gave the nodes. */
    private DocumentValue readNetwork(Fields fields) {
        DocumentValue imported = fields.optional("import");
        DocumentValue links = fields.optional("links");
        String prefactors = fields.choice("prefactors", "harmonic", "ignore");
        if (imported != null && (fields.optional("nodes") != null || links != null)) {
            throw imported.problem("'import' takes the place of 'nodes' and 'links'; use 'drive' to change its values");
        }
        Path path = imported == null ? null : path(imported);
        if (path != null && Files.isDirectory(path)) {
            readDatabase(path, prefactors);
        } else if (!prefactors.isEmpty()) {
            throw fields.required("prefactors")
                    .problem("'prefactors' needs a PATHSAMPLE folder under 'import'; elsewhere give each 'weight'");
        } else if (path != null) {
            InputText source = assembly.opened(InputText.read(path));
            NetworkFormat.of(source)
                    .orElseThrow(() -> fields.required("import")
                            .problem("'import' takes a PATHSAMPLE folder, or a GraphML, DOT, edge-list, CSV or graph6 "
                                    + "file"))
                    .read(source, assembly);
        } else {
            readMembers(fields.required("nodes"), links);
        }
        return fields.required(imported == null ? "nodes" : "import");
    }

    private void readDatabase(Path database, String prefactors) {
        boolean harmonic = prefactors.equals("harmonic");
        HarmonicPrefactors stored = PathsampleReader.read(database, assembly, harmonic);
        used = harmonic ? stored : null;
        unused = prefactors.isEmpty() ? stored : null;
    }

    private void readMembers(DocumentValue nodes, @Nullable DocumentValue links) {
        if (nodes.kind() == Kind.SCALAR) {
            NetworkTables.readNodes(table(nodes), assembly);
        } else {
            nodes.items("'nodes'").forEach(inline::readNode);
        }
        if (links != null && links.kind() == Kind.SCALAR) {
            NetworkTables.readLinks(table(links), assembly, false);
        } else if (links != null) {
            links.items("'links'").forEach(inline::readLink);
        }
    }

    private TextBlocks table(DocumentValue path) {
        TextBlocks table = TextBlocks.read(path(path));
        assembly.opened(table.first());
        return table;
    }

    private Path path(DocumentValue value) {
        try {
            Path path = folder.resolve(value.text("a path"));
            if (!Files.exists(path)) {
                throw value.problem("there is no file or folder '" + path + "'");
            }
            inputs.add(path);
            return path;
        } catch (InvalidPathException e) {
            throw value.problem("not a valid path: " + e.getReason());
        }
    }
}
