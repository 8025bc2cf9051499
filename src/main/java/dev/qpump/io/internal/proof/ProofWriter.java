package dev.qpump.io.internal.proof;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.io.internal.modelfile.ModelDocument;
import dev.qpump.io.internal.saved.SavedNetwork;
import dev.qpump.io.internal.saved.VectorWriter;
import dev.qpump.io.internal.text.FormatVersion;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Network;
import dev.qpump.proof.Assumption;
import dev.qpump.proof.Proof;
import dev.qpump.proof.ProvedSegment;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a proof of format 1. What a reader wants first comes first: the current, the assumptions, the model. */
public final class ProofWriter {
    private final JsonGenerator json;
    private final Network network;
    private final VectorWriter vectors;

    private ProofWriter(JsonGenerator json, Network network) {
        this.json = json;
        this.network = network;
        vectors = new VectorWriter(json);
    }

    public static void write(Proof proof, OutputStream stream) throws IOException {
        try (JsonGenerator json =
                JsonSyntax.FACTORY.createGenerator(stream).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            new ProofWriter(json, proof.model().network()).write(proof);
        }
    }

    private void write(Proof proof) throws IOException {
        json.writeStartObject();
        FormatVersion.write(json);
        json.writeStringField("kind", ProofReader.KIND);
        vectors.write("current", proof.current().values(), network.linkIds());
        json.writeArrayFieldStart("assumptions");
        for (Assumption assumption : proof.assumptions()) {
            json.writeStartObject();
            json.writeFieldName(assumption.ofLinks() ? "links" : "nodes");
            writeIds(
                    Stream.of(assumption.first(), assumption.second()),
                    assumption.ofLinks() ? network.linkIds() : network.nodeIds());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeRaw('\n');
        json.writeFieldName("model");
        ModelDocument.write(proof.model(), json);
        json.writeRaw('\n');
        json.writeArrayFieldStart("segments");
        for (ProvedSegment segment : proof.segments()) {
            json.writeRaw('\n');
            write(segment);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void write(ProvedSegment segment) throws IOException {
        json.writeStartObject();
        json.writeStringField("from", Fractions.format(segment.from()));
        json.writeStringField("to", Fractions.format(segment.to()));
        if (segment.jump() != null) {
            json.writeStringField("jump", segment.jump());
        }
        json.writeFieldName("lowest");
        writeIds(segment.lowest().stream(), network.nodeIds());
        json.writeArrayFieldStart("inequalities");
        for (ProvedSegment.LinkBelow inequality : segment.inequalities()) {
            writeIds(Stream.of(inequality.lower(), inequality.upper()), network.linkIds());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("flows");
        for (ProvedSegment.Flow flow : segment.flows()) {
            write(flow);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(ProvedSegment.Flow flow) throws IOException {
        json.writeStartObject();
        vectors.write("flow", flow.current().values(), network.linkIds());
        json.writeObjectFieldStart("potentials");
        for (Map.Entry<Integer, RationalVector> group : flow.potentials().entrySet()) {
            vectors.write(network.linkId(group.getKey()), group.getValue(), network.nodeIds());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeIds(Stream<Integer> members, List<String> ids) throws IOException {
        SavedNetwork.writeNames(json, members.map(ids::get).toList());
    }
}
