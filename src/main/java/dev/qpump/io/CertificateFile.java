package dev.qpump.io;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.certificate.Certificate;
import dev.qpump.certificate.CertifiedTransfer;
import dev.qpump.exact.RationalVector;
import dev.qpump.io.internal.saved.SavedNetwork;
import dev.qpump.io.internal.saved.SavedNumbers;
import dev.qpump.io.internal.saved.VectorWriter;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.FormatVersion;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.proof.internal.making.Certification;
import dev.qpump.pump.Pump;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes certificates and writes them as JSON. {@link SavedFile} reads them. */
public final class CertificateFile {
    /** The limit on the transfers times the barrier groups, as each transfer spells out its order. */
    public static final long MAX_SIZE = 10_000_000;

    static final String KIND = "certificate";
    static final List<String> KEYS = List.of("format", "kind", "network", "current", "transfers");

    private CertificateFile() {}

    /**
     * Returns the certificate of a pumped current.
     *
     * @throws BadInputException if there is no exact current, or if the certificate is past the limit
     */
    public static Certificate certify(Pump pump) {
        if (pump.verdict().hasCurrent() && size(pump) > MAX_SIZE) {
            throw new LimitException(
                    "the transfers times the barrier groups are past a certificate's limit of " + MAX_SIZE);
        }
        return Certification.of(pump);
    }

    private static long size(Pump pump) {
        int groupCount = pump.current().network().barrierGroups().count();
        return (long) pump.transfers().size() * groupCount;
    }

    /** Writes a certificate with one transfer a line, and leaves the stream open. */
    public static void write(Certificate certificate, OutputStream stream) throws IOException {
        Network network = certificate.current().network();
        try (JsonGenerator json =
                JsonSyntax.FACTORY.createGenerator(stream).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            VectorWriter vectors = new VectorWriter(json);
            json.writeStartObject();
            FormatVersion.write(json);
            json.writeStringField("kind", KIND);
            SavedNetwork.write(network, json);
            json.writeRaw('\n');
            vectors.write("current", certificate.current().values(), network.linkIds());
            json.writeArrayFieldStart("transfers");
            for (CertifiedTransfer transfer : certificate.transfers()) {
                json.writeRaw('\n');
                write(json, transfer, vectors);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator json, CertifiedTransfer transfer, VectorWriter vectors) throws IOException {
        Network network = transfer.flow().network();
        json.writeStartObject();
        json.writeStringField("time", transfer.time());
        json.writeFieldName("from");
        SavedNetwork.writeNames(json, transfer.from().nodeIds());
        json.writeFieldName("to");
        SavedNetwork.writeNames(json, transfer.to().nodeIds());
        json.writeArrayFieldStart("order");
        for (List<Integer> level : transfer.order().levels()) {
            SavedNetwork.writeNames(
                    json, level.stream().map(network.barrierGroups()::name).toList());
        }
        json.writeEndArray();
        vectors.write("flow", transfer.flow().values(), network.linkIds());
        json.writeObjectFieldStart("potentials");
        for (Map.Entry<Integer, RationalVector> level : transfer.potentials().entrySet()) {
            vectors.write(level.getKey().toString(), level.getValue(), network.nodeIds());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    static Certificate read(DocumentValue.Fields fields) {
        Network network = SavedNetwork.read(fields.required("network"));
        SavedNumbers numbers = new SavedNumbers();
        return new Certificate(
                fields.required("transfers").items("'transfers'").stream()
                        .map(item -> FileProblem.within(item.place(), () -> transfer(item, network, numbers)))
                        .toList(),
                numbers.current(fields.required("current"), network));
    }

    private static CertifiedTransfer transfer(DocumentValue element, Network network, SavedNumbers numbers) {
        DocumentValue.Fields fields =
                element.fields("a transfer", List.of("time", "from", "to", "order", "flow", "potentials"));
        SortedMap<Integer, RationalVector> potentials = new TreeMap<>();
        fields.required("potentials").entries("'potentials'").forEach((level, values) -> {
            if (!level.matches("0|[1-9]\\d{0,8}")) {
                throw values.problem("'" + level + "' is not the number of a level");
            }
            potentials.put(Integer.valueOf(level), numbers.vector(values, "potentials", network::node));
        });
        return new CertifiedTransfer(
                SavedNetwork.text(fields, "time"),
                population(fields.required("from"), network),
                population(fields.required("to"), network),
                order(fields.required("order"), network),
                numbers.current(fields.required("flow"), network),
                potentials);
    }

    private static Population population(DocumentValue ids, Network network) {
        return Population.onNodes(
                network,
                ids.items("a list of nodes").stream()
                        .mapToInt(id -> id.as("a node", network::node))
                        .toArray());
    }

    private static BarrierOrder order(DocumentValue levels, Network network) {
        int[] ranks = new int[network.barrierGroups().count()];
        Arrays.fill(ranks, -1);
        int rank = 0;
        int named = 0;
        for (DocumentValue level : levels.items("'order'")) {
            for (int group : SavedNetwork.groups(level, network.barrierGroups())) {
                ranks[group] = rank;
                named++;
            }
            rank++;
        }
        if (named != ranks.length || Arrays.stream(ranks).anyMatch(each -> each < 0)) {
            throw levels.problem("an order must name every barrier group exactly once");
        }
        return BarrierOrder.ofRanks(network, ranks);
    }
}
