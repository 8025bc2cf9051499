package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.discriminant.CellTable;
import dev.qpump.io.internal.text.JsonSyntax;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Queue;

/** Rows that come before the whole header, as they do when a tool has sorted the keys. They wait as compact text. */
public final class EarlyRows {
    private record Waiting(String json, long line) {}

    private final Queue<Waiting> rows = new ArrayDeque<>();

    /** Keeps the rows of the list that the parser has just entered. */
    public void keepAll(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            keep(parser);
        }
    }

    private void keep(JsonParser parser) throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JsonSyntax.FACTORY.createGenerator(text)) {
            do {
                if (parser.currentToken().isNumeric()) {
                    copy.writeString(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
            } while (!copy.getOutputContext().inRoot() && parser.nextToken() != null);
        }
        rows.add(new Waiting(text.toString(), line));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Hands the rows over to the table. */
    public void addTo(CellTable table, String file) throws IOException {
        SavedRows reader = new SavedRows(table.network(), file);
        for (Waiting row = rows.poll(); row != null; row = rows.poll()) {
            try (JsonParser parser = JsonSyntax.FACTORY.createParser(row.json)) {
                parser.nextToken();
                reader.add(parser, row.line - 1, table);
            }
        }
    }
}
