package dev.qpump.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableKind;
import dev.qpump.io.internal.saved.SavedHeader;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Network;
import java.io.IOException;
import java.io.StringWriter;

/** The header of a saved table of cells or walls: its format version, its network and which rows it holds. */
public final class TableHeader {
    private TableHeader() {}

    /** Returns the header as one line of JSON. */
    public static String json(Network network, boolean ofWalls, Selection selection) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonSyntax.FACTORY.createGenerator(text)) {
            json.writeStartObject();
            SavedHeader.write(ofWalls ? TableKind.WALLS : TableKind.CELLS, network, selection, json);
            json.writeEndObject();
        }
        return text.toString();
    }
}
