package dev.qpump.io.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.text.DocumentValue.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Builds {@link DocumentValue}s from JSON, with every number as it was typed. */
public final class JsonSyntax {
    /** About as many digits as a BigInteger holds, so that any number that qpump writes can be read back. */
    private static final int MAX_STRING_LENGTH = 600_000_000;

    public static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Fractions.MAX_LENGTH)
                    .maxNameLength(StreamReadConstraints.DEFAULT_MAX_STRING_LEN)
                    .maxStringLength(MAX_STRING_LENGTH)
                    .build())
            .build();

    private JsonSyntax() {}

    public static DocumentValue parse(InputText source) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            if (parser.nextToken() == null) {
                throw FileProblem.at(source.name(), "the file is empty");
            }
            DocumentValue root = element(parser, source.name());
            if (parser.nextToken() != null) {
                throw FileProblem.at(
                        source.place(parser.currentTokenLocation().getLineNr()),
                        "more follows the end of the JSON document");
            }
            return root;
        } catch (IOException e) {
            throw problem(source.name(), e);
        }
    }

    public static FileProblem problem(String file, IOException failure) {
        if (!(failure instanceof JsonProcessingException e)) {
            return FileProblem.at(file, "cannot be read: " + failure.getMessage());
        }
        String place =
                e.getLocation() == null ? file : file + ":" + e.getLocation().getLineNr();
        String cause = e.getOriginalMessage().replaceAll("(?s) \\((for|start marker).*|, from `.*`|: enable `.*", "");
        return e instanceof StreamConstraintsException
                ? FileProblem.limit(place, "past a limit: " + cause)
                : FileProblem.at(place, "not valid JSON: " + cause);
    }

    /** Reads the value that starts at the parser's current token. */
    public static DocumentValue element(JsonParser parser, String file) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            return token == JsonToken.VALUE_NULL
                    ? new DocumentValue(Kind.EMPTY, file, line, "", List.of())
                    : new DocumentValue(Kind.SCALAR, file, line, parser.getText(), List.of());
        }
        if (parser.getParsingContext().getNestingDepth() > DocumentValue.MAX_DEPTH) {
            throw FileProblem.limit(file + ":" + line, "nested deeper than the limit of " + DocumentValue.MAX_DEPTH);
        }
        List<DocumentValue> children = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            children.add(element(parser, file));
        }
        return new DocumentValue(token == JsonToken.START_OBJECT ? Kind.MAP : Kind.LIST, file, line, "", children);
    }
}
