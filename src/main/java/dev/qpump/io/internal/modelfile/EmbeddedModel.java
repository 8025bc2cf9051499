package dev.qpump.io.internal.modelfile;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.io.ReadOptions;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.saved.SavedNumbers;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.protocol.Model;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model inside another JSON file, read key by key. It has everything written out, and names no file. */
final class EmbeddedModel {
    /** Each of these needs the ones before it. */
    private static final List<String> IN_TURN = List.of("parameters", "nodes", "links");

    private final String place;
    private final ModelAssembly assembly = new ModelAssembly(ReadOptions.NONE);
    private final InlineReader inline = new InlineReader(assembly, SavedNumbers::parse);
    private final Set<String> seen = new HashSet<>();
    private final Map<String, DocumentValue> early = new HashMap<>();
    private int turn;

    EmbeddedModel(String place) {
        this.place = place;
    }

    /** Reads a key's value, which starts at the parser's current token. */
    void read(DocumentValue key, JsonParser parser, String file) throws IOException {
        String name = key.text("a key");
        if (!seen.add(name)) {
            throw key.problem("duplicate key '" + name + "' in the model");
        }
        if (name.equals("name")) {
            inline.readName(JsonSyntax.element(parser, file));
        } else if (!IN_TURN.contains(name)) {
            throw key.problem("unknown key '" + name + "' in the model (known here: name, parameters, nodes, links)");
        } else if (IN_TURN.indexOf(name) != turn) {
            early.put(name, JsonSyntax.element(parser, file));
        } else if (name.equals("parameters") || parser.currentToken() != JsonToken.START_ARRAY) {
            readWhole(IN_TURN.get(turn++), JsonSyntax.element(parser, file));
        } else {
            turn++;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readMember(name, JsonSyntax.element(parser, file));
            }
        }
    }

    Model finish() {
        if (!seen.contains("nodes")) {
            throw FileProblem.at(place, "a model needs 'nodes'");
        }
        for (String name : IN_TURN) {
            DocumentValue value = early.get(name);
            if (value != null) {
                readWhole(name, value);
            }
        }
        return assembly.finish(place, false);
    }

    private void readWhole(String name, DocumentValue value) {
        if (name.equals("parameters")) {
            inline.readParameters(value);
        } else {
            value.items("'" + name + "'").forEach(member -> readMember(name, member));
        }
    }

    private void readMember(String list, DocumentValue member) {
        if (list.equals("nodes")) {
            inline.readNode(member);
        } else {
            inline.readLink(member);
        }
    }
}
