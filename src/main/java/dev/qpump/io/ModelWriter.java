package dev.qpump.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes a model as a file that reads back to the same model, with the verdict and current of a claim. */
public final class ModelWriter {
    private static final Pattern PLAIN = Pattern.compile("-?[\\w(.]([\\w()*/^+. -]*[\\w)])?");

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
            write(document(model, claim), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Map<String, Object> document(Model model, Claim claim) {
        Network network = model.network();
        Map<String, Object> document = new LinkedHashMap<>();
        Map<String, Object> parameters = new LinkedHashMap<>();
        model.parameters().forEach((name, function) -> parameters.put(name, value(function)));
        List<Object> nodes = new ArrayList<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            nodes.add(member(
                    List.of("id", network.nodeId(node)), "energy", model.energyOf(node), network.nodeWeight(node)));
        }
        List<Object> links = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            List<String> names = List.of(
                    "id",
                    network.linkId(link),
                    "from",
                    network.nodeId(network.from(link)),
                    "to",
                    network.nodeId(network.to(link)));
            links.add(member(names, "barrier", model.barrierOf(link), network.linkWeight(link)));
        }
        document.put("name", model.name());
        document.put("parameters", parameters);
        document.put("nodes", nodes);
        document.put("links", links);
        document.put("expect", expectation(claim));
        document.values().removeIf(value -> value.equals("") || value.equals(Map.of()));
        return document;
    }

    private static Map<String, Object> member(
            List<String> names, String quantity, Optional<TimeFunction> function, BigFraction weight) {
        Map<String, Object> member = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k += 2) {
            member.put(names.get(k), names.get(k + 1));
        }
        function.ifPresent(given -> member.put(quantity, value(given)));
        if (!weight.equals(BigFraction.ONE)) {
            member.put("weight", Fractions.format(weight));
        }
        return member;
    }

    private static Object value(TimeFunction function) {
        Map<String, Object> frames = new LinkedHashMap<>();
        function.frames()
                .ifPresent(
                        given -> given.forEach((time, value) -> frames.put(Fractions.format(time), value.toString())));
        if (frames.isEmpty() && !function.isExpression()) {
            throw new BadInputException("a sum of keyframes and another function cannot be written; name both as "
                    + "parameters, and add those");
        }
        return frames.isEmpty() ? function.toString() : frames;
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
        return value instanceof List || PLAIN.matcher(text).matches()
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }
}
