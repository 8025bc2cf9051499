package dev.qpump.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.modelfile.ModelDocument;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a model as a file that reads back to the same model, with the verdict and current of a claim. Particles are
 * written as their states. A model with irrational prefactors gets a {@link BadInputException}.
 */
public final class ModelWriter {
    private static final Pattern PLAIN = Pattern.compile("-?[\\w(.]([\\w()*/^+. -]*[\\w)])?");

    /** What JSON leaves as it is, but YAML forbids or its reader changes: controls, U+00A0 and non-characters. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\x80-\\x84\\x86-\\xa0\\p{Cs}\\x{fffe}\\x{ffff}]");

    private ModelWriter() {}

    /** Returns the model as YAML, one node or link a line. */
    public static String yaml(Model model, Claim claim) {
        StringBuilder text = new StringBuilder();
        document(model, claim).forEach((key, value) -> {
            text.append(key).append(':');
            if (value instanceof List<?> items && !items.isEmpty()) {
                items.forEach(item -> text.append("\n  - ").append(inline(item)));
            } else if (value instanceof Map<?, ?> entries) {
                entries.forEach((name, item) ->
                        text.append("\n  ").append(inline(name)).append(": ").append(inline(item)));
            } else {
                text.append(' ').append(inline(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    /** Returns the model as one line of JSON. */
    public static String json(Model model, Claim claim) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonSyntax.FACTORY.createGenerator(text)) {
            ModelDocument.writeValue(document(model, claim), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Map<String, Object> document(Model model, Claim claim) {
        if (!model.prefactors().isNone()) {
            throw new BadInputException(
                    "a model with irrational prefactors cannot be written, as weights are rational");
        }
        Map<String, Object> document = ModelDocument.of(model);
        document.put("expect", expectation(claim));
        document.values().removeIf(Map.of()::equals);
        return document;
    }

    private static Map<String, Object> expectation(Claim claim) {
        Map<String, Object> expect = new LinkedHashMap<>();
        Verdict verdict = claim.verdict();
        Current current = claim.current();
        if (verdict != null) {
            expect.put("verdict", verdict.toString());
        }
        if (current != null) {
            Map<String, Object> values = new LinkedHashMap<>();
            current.toMap().forEach((id, value) -> values.put(id, Fractions.format(value)));
            expect.put("current", values);
        }
        return expect;
    }

    private static String inline(Object value) {
        if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> inline(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        String text = value.toString();
        return value instanceof List || PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        String json = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + UNPRINTABLE
                        .matcher(json)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(escape(found.group().charAt(0))))
                + '"';
    }

    private static String escape(char character) {
        return String.format(Locale.ROOT, "\\u%04x", (int) character);
    }
}
