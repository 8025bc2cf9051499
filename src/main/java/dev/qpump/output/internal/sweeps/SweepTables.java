package dev.qpump.output.internal.sweeps;

import dev.qpump.output.internal.text.Sink;
import java.io.IOException;

/** The result of a sweep in each of its formats. */
public interface SweepTables {
    void text(Sink sink) throws IOException;

    void json(Sink sink) throws IOException;

    void csv(Sink sink) throws IOException;

    void latex(Sink sink) throws IOException;
}
