package dev.qpump.io.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The key {@code format} of model files, tables, certificates and proofs. */
public final class FormatVersion {
    private static final int CURRENT = 1;

    private FormatVersion() {}

    /** Writes the key into an open object. */
    public static void write(JsonGenerator json) throws IOException {
        json.writeNumberField("format", CURRENT);
    }

    /** Refuses any version but this one, if one is given. */
    public static void requireKnown(@Nullable DocumentValue format) {
        if (format != null && !format.text("'format'").equals(Integer.toString(CURRENT))) {
            throw format.problem("format " + format.text("'format'")
                    + " is unknown to this version of qpump, which reads format " + CURRENT);
        }
    }
}
