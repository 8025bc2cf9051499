package dev.qpump.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.Selection;
import dev.qpump.io.internal.saved.SavedNetwork;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header of a saved table of cells or walls: its format version, its network and which rows it holds. */
public final class TableHeader {
    static final List<String> KEYS = List.of("format", "kind", "network", "selection");

    private TableHeader() {}

    /** Returns the header as one line of JSON. */
    public static String json(Network network, boolean ofWalls, Selection selection) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonSyntax.FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("kind", ofWalls ? "walls" : "cells");
            SavedNetwork.write(network, json);
            json.writeObjectFieldStart("selection");
            writePair(json, "energy_pair", selection.energies(), network.energyGroups());
            writePair(json, "barrier_pair", selection.barriers(), network.barrierGroups());
            if (selection.link() >= 0) {
                json.writeStringField("link", network.linkId(selection.link()));
            }
            if (selection.nonzero()) {
                json.writeBooleanField("nonzero", true);
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void writePair(JsonGenerator json, String key, List<Integer> pair, Groups groups)
            throws IOException {
        if (!pair.isEmpty()) {
            json.writeFieldName(key);
            SavedNetwork.writeNames(json, pair.stream().map(groups::name).toList());
        }
    }

    /** Returns the empty table that a header announces. */
    static CellTable read(DocumentValue.Fields header) {
        String kind = SavedNetwork.text(header, "kind");
        if (!kind.equals("walls") && !kind.equals("cells")) {
            throw header.required("kind").problem("unknown kind '" + kind + "' (known: cells, walls, certificate)");
        }
        Network network = SavedNetwork.read(header.required("network"));
        DocumentValue given = header.optional("selection");
        Selection selection =
                given == null ? Selection.ALL : FileProblem.within(given.place(), () -> selection(given, network));
        return kind.equals("walls") ? CellTable.ofWalls(network, selection) : CellTable.ofCells(network, selection);
    }

    private static Selection selection(DocumentValue element, Network network) {
        DocumentValue.Fields fields =
                element.fields("the selection", List.of("energy_pair", "barrier_pair", "link", "nonzero"));
        DocumentValue link = fields.optional("link");
        DocumentValue nonzero = fields.optional("nonzero");
        return new Selection(
                pair(fields.optional("energy_pair"), network.energyGroups()),
                pair(fields.optional("barrier_pair"), network.barrierGroups()),
                link == null ? -1 : link.as("'link'", network::link),
                nonzero != null && nonzero.text("'nonzero'").equalsIgnoreCase("true"));
    }

    private static List<Integer> pair(@Nullable DocumentValue names, Groups groups) {
        return names == null ? List.of() : SavedNetwork.groups(names, groups);
    }
}
