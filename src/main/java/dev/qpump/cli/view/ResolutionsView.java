package dev.qpump.cli.view;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.pump.Resolution;
import dev.qpump.pump.ResolutionCount;
import dev.qpump.pump.Resolutions;
import dev.qpump.trees.SpanningTree;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;

/** The result of {@code resolutions}. */
public final class ResolutionsView {
    private final Network network;
    private final Resolutions resolutions;

    public ResolutionsView(Network network, Resolutions resolutions) {
        this.network = network;
        this.resolutions = resolutions;
    }

    public void text(Sink sink) throws IOException {
        Map<Current, BigFraction> distribution = resolutions.distribution();
        sink.line(Plural.of(resolutions.count(), "resolution") + " of the "
                + Plural.of(resolutions.energyGroups().size(), "lowest group") + " and "
                + Plural.of(resolutions.orders().size(), "barrier order") + " that the transfers meet");
        sink.line("n_X " + globalCount()).line("").line("share and reference current");
        int width = distribution.values().stream()
                .mapToInt(share -> Fractions.format(share).length())
                .max()
                .orElse(0);
        for (Map.Entry<Current, BigFraction> entry : distribution.entrySet()) {
            sink.line("  " + Words.pad(Fractions.format(entry.getValue()), width) + "  "
                    + Currents.inline(entry.getKey()));
        }
        sink.line("").line("mean: the current per cycle");
        new Currents().table(sink, resolutions.mean(distribution));
    }

    private String globalCount() {
        try {
            StringJoiner product = new StringJoiner(" * ").setEmptyValue("1");
            ResolutionCount.factors(network)
                    .forEach((base, power) ->
                            product.add(power.equals(BigInteger.ONE) ? base.toString() : base + "^" + power));
            return "= " + product;
        } catch (LimitException e) {
            return "is not given: " + e.getMessage();
        }
    }

    public void list(Sink sink) throws IOException {
        for (int order = 0; order < resolutions.orders().size(); order++) {
            sink.line("order " + (order + 1) + ": " + resolutions.orders().get(order));
        }
        sink.line("share | nodes | tree of each order | reference current");
        for (Resolution resolution : resolutions) {
            List<String> trees = resolution.trees().stream()
                    .map(tree -> "{" + String.join(", ", tree.linkIds()) + "}")
                    .toList();
            sink.line(Fractions.format(resolution.share()) + " | " + String.join(", ", nodeIds(resolution)) + " | "
                    + String.join(" ", trees) + " | " + resolution.referenceCurrent());
        }
    }

    /** As JSON Lines, a list has only the resolutions, and so needs no distribution. */
    public void json(Sink sink, boolean list, boolean document) throws IOException {
        if (list && !document) {
            for (Resolution resolution : resolutions) {
                json(Json.line(sink), resolution).finish();
            }
            return;
        }
        Map<Current, BigFraction> distribution = resolutions.distribution();
        Json json = (document ? Json.document(sink) : Json.line(sink)).field("count", resolutions.count());
        json.objects(
                "distribution",
                distribution.entrySet(),
                entry -> json.field("current", entry.getKey()).field("share", entry.getValue()));
        json.field("current", resolutions.mean(distribution));
        try {
            Map<BigInteger, BigInteger> factors = ResolutionCount.factors(network);
            json.startObject("n_x");
            for (Map.Entry<BigInteger, BigInteger> factor : factors.entrySet()) {
                json.field(factor.getKey().toString(), factor.getValue());
            }
            json.endObject();
        } catch (LimitException e) {
            json.raw("n_x", "null").field("n_x_omitted", String.valueOf(e.getMessage()));
        }
        if (list) {
            json.objects("resolutions", resolutions, resolution -> json(json, resolution));
        }
        json.finish();
    }

    private Json json(Json json, Resolution resolution) throws IOException {
        json.field("nodes", nodeIds(resolution)).generator().writeArrayFieldStart("trees");
        for (SpanningTree tree : resolution.trees()) {
            json.generator().writeArray(tree.linkIds().toArray(new String[0]), 0, network.nodeCount() - 1);
        }
        json.generator().writeEndArray();
        return json.field("share", resolution.share()).field("current", resolution.referenceCurrent());
    }

    private List<String> nodeIds(Resolution resolution) {
        return resolution.nodes().stream().map(network::nodeId).toList();
    }
}
