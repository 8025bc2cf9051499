package dev.qpump.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.BadInputException;
import dev.qpump.certificate.Certificate;
import dev.qpump.discriminant.CellTable;
import dev.qpump.io.internal.modelfile.ModelReader;
import dev.qpump.io.internal.proof.ProofReader;
import dev.qpump.io.internal.saved.EarlyRows;
import dev.qpump.io.internal.saved.SavedHeader;
import dev.qpump.io.internal.saved.SavedRows;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.DocumentValue.Kind;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.FormatVersion;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.proof.Proof;
import dev.qpump.protocol.Model;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A saved table of cells or walls, in JSON or JSON Lines, a saved certificate, or a proof. The readers throw
 * {@link BadInputException} with the file, the line and the cause.
 */
public final class SavedFile {
    private final @Nullable CellTable table;
    private final @Nullable Certificate certificate;
    private final @Nullable Proof proof;

    private SavedFile(@Nullable CellTable table, @Nullable Certificate certificate, @Nullable Proof proof) {
        this.table = table;
        this.certificate = certificate;
        this.proof = proof;
    }

    /** Reads a file. */
    public static SavedFile read(Path file) {
        try (InputStream input = Files.newInputStream(file)) {
            return read(input, file.toString());
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (IOException e) {
            throw JsonSyntax.problem(file.toString(), e).unwrap();
        }
    }

    /** Reads a stream to its end, one row at a time. */
    public static SavedFile read(InputStream input, String name) {
        try (JsonParser parser = JsonSyntax.FACTORY.createParser(input)) {
            return new Reading(parser, name).file();
        } catch (IOException e) {
            throw JsonSyntax.problem(name, e).unwrap();
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    /** Returns the table, if the file holds one. */
    public Optional<CellTable> table() {
        return Optional.ofNullable(table);
    }

    /** Returns the certificate, if the file holds one. */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** Returns the proof, if the file holds one. */
    public Optional<Proof> proof() {
        return Optional.ofNullable(proof);
    }

    private static final class Reading {
        private final JsonParser parser;
        private final String name;
        /** The keys other than the rows, and their values, in turn. */
        private final List<DocumentValue> header = new ArrayList<>();

        private final EarlyRows earlyRows = new EarlyRows();

        private @Nullable CellTable table;
        private @Nullable Model model;

        Reading(JsonParser parser, String name) {
            this.parser = parser;
            this.name = name;
        }

        SavedFile file() throws IOException {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw notSaved();
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                readTopLevelKey();
            }
            if (table == null && kind().equals(CertificateFile.KIND)) {
                return atEnd(new SavedFile(null, CertificateFile.read(header(CertificateFile.KEYS)), null));
            }
            if (table == null && kind().equals(ProofReader.KIND)) {
                DocumentValue.Fields fields = header(ProofReader.KEYS);
                if (model == null) {
                    throw FileProblem.at(name + ":1", "a proof needs 'model'");
                }
                return atEnd(new SavedFile(null, null, new ProofReader(model).read(fields)));
            }
            CellTable whole = table != null ? table : SavedHeader.read(header(SavedHeader.KEYS));
            earlyRows.addTo(whole, name);
            new SavedRows(whole.network(), name).addAll(parser, whole);
            return new SavedFile(whole, null, null);
        }

        private SavedFile atEnd(SavedFile file) throws IOException {
            if (parser.nextToken() != null || !earlyRows.isEmpty()) {
                throw FileProblem.at(name + ":" + line(), "more follows the end of the " + kind());
            }
            return file;
        }

        private void readTopLevelKey() throws IOException {
            DocumentValue key = JsonSyntax.element(parser, name);
            boolean rows = parser.nextToken() == JsonToken.START_ARRAY
                    && key.text("a key").equals("rows");
            if (table != null) {
                throw key.problem("unexpected key '" + key.text("a key") + "' after the rows");
            }
            if (!rows) {
                header.add(key);
                header.add(key.text("a key").equals("model") ? readModel() : JsonSyntax.element(parser, name));
                return;
            }
            boolean headerIsWhole = header.size() == 2 * SavedHeader.KEYS.size();
            if (headerIsWhole) {
                table = SavedHeader.read(header(SavedHeader.KEYS));
                new SavedRows(table.network(), name).addAll(parser, table);
            } else {
                earlyRows.keepAll(parser);
            }
        }

        /** Reads a proof's model as a stream, and returns an empty value to hold its place in the header. */
        private DocumentValue readModel() throws IOException {
            model = ModelReader.embedded(parser, name);
            return new DocumentValue(Kind.EMPTY, name, line(), "", List.of());
        }

        private int line() {
            return parser.currentTokenLocation().getLineNr();
        }

        private DocumentValue headerElement() {
            return new DocumentValue(Kind.MAP, name, 1, "", header);
        }

        private String kind() {
            DocumentValue kind = headerElement().entries("the header").get("kind");
            if (kind == null) {
                throw notSaved();
            }
            return kind.text("'kind'");
        }

        private DocumentValue.Fields header(List<String> keys) {
            FormatVersion.requireKnown(headerElement().entries("the header").get("format"));
            DocumentValue.Fields fields = headerElement().fields("the header", keys);
            fields.required("format");
            return fields;
        }

        private FileProblem notSaved() {
            return FileProblem.at(
                    name + ":1",
                    "this is no table from 'cells --format json' or 'jsonl' with its header, no certificate from "
                            + "'verify', and no proof from 'prove'");
        }
    }
}
