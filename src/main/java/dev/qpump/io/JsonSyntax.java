package dev.qpump.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.Element.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Builds {@link Element}s from JSON, with every number as it was typed. */
final class JsonSyntax {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Fractions.MAX_LENGTH)
                    .build())
            .build();

    private JsonSyntax() {}

    static Element parse(Source source) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            if (parser.nextToken() == null) {
                throw FileProblem.at(source.name(), "the file is empty");
            }
            Element root = element(parser, source.name());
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

    static FileProblem problem(String file, IOException failure) {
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
    static Element element(JsonParser parser, String file) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            return token == JsonToken.VALUE_NULL
                    ? new Element(Kind.EMPTY, file, line, "", List.of())
                    : new Element(Kind.SCALAR, file, line, parser.getText(), List.of());
        }
        if (parser.getParsingContext().getNestingDepth() > Element.MAX_DEPTH) {
            throw FileProblem.limit(file + ":" + line, "nested deeper than the limit of " + Element.MAX_DEPTH);
        }
        List<Element> children = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            children.add(element(parser, file));
        }
        return new Element(token == JsonToken.START_OBJECT ? Kind.MAP : Kind.LIST, file, line, "", children);
    }
}
