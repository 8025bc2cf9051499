package dev.qpump.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.BadInputException;
import dev.qpump.certificate.Certificate;
import dev.qpump.discriminant.CellTable;
import dev.qpump.io.internal.modelfile.ModelReader;
import dev.qpump.io.internal.saved.EarlyRows;
import dev.qpump.io.internal.saved.SavedHeader;
import dev.qpump.io.internal.saved.SavedRows;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.DocumentValue.Kind;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.JsonSyntax;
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
 * A saved table of cells or walls, in JSON or JSON Lines, or a saved certificate. The readers throw
 * {@link BadInputException} with the file, the line and the cause.
 */
public final class SavedFile {
    private final @Nullable CellTable table;
    private final @Nullable Certificate certificate;

    private SavedFile(@Nullable CellTable table, @Nullable Certificate certificate) {
        this.table = table;
        this.certificate = certificate;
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

    private static final class Reading {
        private final JsonParser parser;
        private final String name;
        private final List<DocumentValue> header = new ArrayList<>();

        private final EarlyRows earlyRows = new EarlyRows();

        private @Nullable CellTable table;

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
            if (table == null && isCertificate()) {
                Certificate certificate = CertificateFile.read(header(CertificateFile.KEYS));
                if (parser.nextToken() != null || !earlyRows.isEmpty()) {
                    throw FileProblem.at(name + ":" + line(), "more follows the end of the certificate");
                }
                return new SavedFile(null, certificate);
            }
            CellTable whole = table != null ? table : SavedHeader.read(header(SavedHeader.KEYS));
            earlyRows.addTo(whole, name);
            new SavedRows(whole.network(), name).addAll(parser, whole);
            return new SavedFile(whole, null);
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
                header.add(JsonSyntax.element(parser, name));
                return;
            }
            if (header.size() == 2 * SavedHeader.KEYS.size()) {
                table = SavedHeader.read(header(SavedHeader.KEYS));
                new SavedRows(table.network(), name).addAll(parser, table);
            } else {
                earlyRows.keepAll(parser);
            }
        }

        private int line() {
            return parser.currentTokenLocation().getLineNr();
        }

        private DocumentValue headerElement() {
            return new DocumentValue(Kind.MAP, name, 1, "", header);
        }

        private boolean isCertificate() {
            DocumentValue kind = headerElement().entries("the header").get("kind");
            if (kind == null) {
                throw notSaved();
            }
            return kind.text("'kind'").equals(CertificateFile.KIND);
        }

        private DocumentValue.Fields header(List<String> keys) {
            ModelReader.requireKnownFormat(headerElement().entries("the header").get("format"));
            DocumentValue.Fields fields = headerElement().fields("the header", keys);
            fields.required("format");
            return fields;
        }

        private FileProblem notSaved() {
            return FileProblem.at(
                    name + ":1",
                    "this is no table from 'cells --format json' or 'jsonl' with its header, and no certificate from "
                            + "'verify'");
        }
    }
}
