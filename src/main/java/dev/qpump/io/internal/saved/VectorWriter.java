package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.exact.FractionPrinter;
import dev.qpump.exact.RationalVector;
import java.io.IOException;
import java.util.List;

/** Writes the vectors of one saved file, each as a map from ids to fractions without its zeros. */
public final class VectorWriter {
    private final JsonGenerator json;
    private final FractionPrinter printer = new FractionPrinter();

    public VectorWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes a key and its map. */
    public void write(String key, RationalVector values, List<String> ids) throws IOException {
        List<String> texts = printer.print(values);
        json.writeObjectFieldStart(key);
        for (int entry = 0; entry < values.entryCount(); entry++) {
            json.writeStringField(ids.get(values.indexAt(entry)), texts.get(entry));
        }
        json.writeEndObject();
    }
}
