package dev.qpump.io;

import dev.qpump.io.internal.proof.ProofWriter;
import dev.qpump.proof.Proof;
import java.io.IOException;
import java.io.OutputStream;

/** Writes proofs as JSON, in the format of docs/verifying.md. {@link SavedFile} reads them. */
public final class ProofFile {
    private ProofFile() {}

    /** Writes a proof with one segment a line, and leaves the stream open. */
    public static void write(Proof proof, OutputStream stream) throws IOException {
        ProofWriter.write(proof, stream);
    }
}
