package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.io.IOException;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The network that a table or a certificate carries: ids, ends, groups and weights, without a protocol. */
public final class SavedNetwork {
    private SavedNetwork() {}

    public static void write(Network network, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("network");
        json.writeArrayFieldStart("nodes");
        for (int node = 0; node < network.nodeCount(); node++) {
            json.writeStartObject();
            json.writeStringField("id", network.nodeId(node));
            endMember(json, network.energyGroups(), node, network.nodeWeight(node));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("links");
        for (int link = 0; link < network.linkCount(); link++) {
            json.writeStartObject();
            json.writeStringField("id", network.linkId(link));
            json.writeStringField("from", network.nodeId(network.from(link)));
            json.writeStringField("to", network.nodeId(network.to(link)));
            endMember(json, network.barrierGroups(), link, network.linkWeight(link));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void endMember(JsonGenerator json, Groups groups, int member, BigFraction weight)
            throws IOException {
        json.writeStringField("group", groups.name(groups.of(member)));
        if (!weight.equals(BigFraction.ONE)) {
            json.writeStringField("weight", Fractions.format(weight));
        }
        json.writeEndObject();
    }

    public static Network read(DocumentValue element) {
        DocumentValue.Fields fields = element.fields("the network", List.of("nodes", "links"));
        NetworkBuilder network = Network.builder();
        for (DocumentValue item : fields.required("nodes").items("'nodes'")) {
            DocumentValue.Fields node = item.fields("a node", List.of("id", "group", "weight"));
            FileProblem.within(item.place(), () -> network.node(text(node, "id"), text(node, "group"), weight(node)));
        }
        for (DocumentValue item : fields.required("links").items("'links'")) {
            DocumentValue.Fields link = item.fields("a link", List.of("id", "from", "to", "group", "weight"));
            FileProblem.within(
                    item.place(),
                    () -> network.link(
                            text(link, "id"), text(link, "from"), text(link, "to"), text(link, "group"), weight(link)));
        }
        return FileProblem.within(element.place(), network::build);
    }

    public static String text(DocumentValue.Fields fields, String key) {
        return fields.required(key).text("'" + key + "'");
    }

    private static BigFraction weight(DocumentValue.Fields fields) {
        DocumentValue weight = fields.optional("weight");
        return weight == null ? BigFraction.ONE : SavedNumbers.number(weight, "a weight");
    }

    /** Reads a list of group names. */
    public static List<Integer> groups(DocumentValue names, Groups groups) {
        return names.items("a list of groups").stream()
                .map(name -> name.as("a group", groups::named))
                .toList();
    }

    public static void writeNames(JsonGenerator json, List<String> names) throws IOException {
        json.writeArray(names.toArray(new String[0]), 0, names.size());
    }
}
