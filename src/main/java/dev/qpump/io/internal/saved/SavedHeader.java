package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableKind;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.FormatVersion;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of a saved table other than its rows: its format version, its kind, its network and its selection. */
public final class SavedHeader {
    public static final List<String> KEYS = List.of("format", "kind", "network", "selection");

    private SavedHeader() {}

    /** Writes the keys into an open object. */
    public static void write(TableKind kind, Network network, Selection selection, JsonGenerator json)
            throws IOException {
        FormatVersion.write(json);
        json.writeStringField("kind", kind.toString());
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
    }

    private static void writePair(JsonGenerator json, String key, List<Integer> pair, Groups groups)
            throws IOException {
        if (!pair.isEmpty()) {
            json.writeFieldName(key);
            SavedNetwork.writeNames(json, pair.stream().map(groups::name).toList());
        }
    }

    /** Returns the empty table that a header announces. */
    public static CellTable read(DocumentValue.Fields header) {
        TableKind kind = kind(header);
        Network network = SavedNetwork.read(header.required("network"));
        DocumentValue given = header.optional("selection");
        Selection selection =
                given == null ? Selection.ALL : FileProblem.within(given.place(), () -> selection(given, network));
        return CellTable.of(kind, network, selection);
    }

    private static TableKind kind(DocumentValue.Fields header) {
        String name = SavedNetwork.text(header, "kind");
        for (TableKind kind : TableKind.values()) {
            if (kind.toString().equals(name)) {
                return kind;
            }
        }
        throw header.required("kind")
                .problem("unknown kind '" + name + "' (known: cells, walls, orbits, certificate, proof)");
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
