package dev.qpump.io.internal.modelfile;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import java.io.IOException;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A model in the keys of a model file, as maps, lists and texts. Nodes and links are written out, each made when it is
 * asked for, with their functions as typed and their rational weights.
 */
public final class ModelDocument {
    private final Model model;
    private final Network network;
    private final WrittenFunctions functions;

    private ModelDocument(Model model) {
        this.model = model;
        network = model.network();
        functions = new WrittenFunctions(model);
    }

    /** Returns the name, if there is one, and then the parameters, the nodes and the links. */
    public static Map<String, Object> of(Model model) {
        ModelDocument parts = new ModelDocument(model);
        Map<String, Object> document = new LinkedHashMap<>();
        if (!model.name().isEmpty()) {
            document.put("name", model.name());
        }
        document.put("parameters", parts.functions.parameters());
        document.put("nodes", onDemand(parts.network.nodeCount(), parts::node));
        document.put("links", onDemand(parts.network.linkCount(), parts::link));
        return document;
    }

    /** Writes the model as one JSON object, which {@link ModelReader#embedded} reads one member at a time. */
    public static void write(Model model, JsonGenerator json) throws IOException {
        writeValue(of(model), json);
    }

    /** Writes maps, lists and texts. */
    public static void writeValue(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                writeValue(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }

    private Object node(int node) {
        Map<String, Object> member = new LinkedHashMap<>();
        member.put("id", network.nodeId(node));
        return withValues(member, "energy", model.energyOf(node), network.nodeWeight(node));
    }

    private Object link(int link) {
        Map<String, Object> member = new LinkedHashMap<>();
        member.put("id", network.linkId(link));
        member.put("from", network.nodeId(network.from(link)));
        member.put("to", network.nodeId(network.to(link)));
        return withValues(member, "barrier", model.barrierOf(link), network.linkWeight(link));
    }

    private Object withValues(
            Map<String, Object> member, String quantity, Optional<TimeFunction> function, BigFraction weight) {
        function.ifPresent(given -> member.put(quantity, functions.value(given)));
        if (!weight.equals(BigFraction.ONE)) {
            member.put("weight", Fractions.format(weight));
        }
        return member;
    }

    private static List<Object> onDemand(int size, IntFunction<Object> item) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
