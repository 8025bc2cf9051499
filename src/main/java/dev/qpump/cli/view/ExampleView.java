package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.explore.Conjecture;
import dev.qpump.explore.Example;
import dev.qpump.explore.Search;
import dev.qpump.internal.Plural;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelWriter;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.pump.Verdict;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** The results of {@code conjecture} and {@code find}. As text, an example is a model file under some comments. */
public final class ExampleView {
    private static final Set<String> OF_THE_NETWORK = Set.of("nodes", "links", "cycles");

    private ExampleView() {}

    static String json(Example example) {
        return ModelWriter.json(example.model(), Claim.of(Verdict.GOOD, example.current()));
    }

    private static String yaml(Example example) {
        return ModelWriter.yaml(example.model(), Claim.of(Verdict.GOOD, example.current()));
    }

    private static String size(Network network) {
        return network.nodeCount() + " nodes and " + network.linkCount() + " links";
    }

    static String link(Example example) {
        return example.network().linkId(example.link());
    }

    public static void found(Sink sink, boolean asJson, Search.Found found, int searchedLinks) throws IOException {
        Example example = found.example();
        if (asJson) {
            Json.document(sink)
                    .field("smallest", found.standing() == Search.Standing.SMALLEST)
                    .field("nodes", example.network().nodeCount())
                    .field("links", example.network().linkCount())
                    .field("link", link(example))
                    .raw("model", json(example))
                    .finish();
        } else {
            sink.line("# " + Fractions.format(example.value()) + " on link " + link(example) + ", with "
                            + size(example.network()))
                    .line("# This is " + words(found.standing(), searchedLinks) + ".")
                    .text(yaml(example));
        }
    }

    private static String words(Search.Standing standing, int searchedLinks) {
        return switch (standing) {
            case SMALLEST -> "the smallest network";
            case SMALLEST_IN_FAMILY -> "the smallest network among those searched";
            case CONSTRUCTED ->
                "a constructed network, which may not be the smallest: the search up to " + searchedLinks
                        + " links found none";
        };
    }

    public static void outcome(Sink sink, boolean asJson, Conjecture conjecture, Search.Outcome outcome)
            throws IOException {
        Example example = outcome.counterexample().orElse(null);
        if (asJson) {
            Json json = Json.document(sink)
                    .field("holds", example == null)
                    .field("claim", conjecture.toString())
                    .startObject("checked");
            SurveyView.graphs(json, outcome.graphs());
            json.field("groupings", BigInteger.valueOf(outcome.groupings()))
                    .field("walls", BigInteger.valueOf(outcome.walls()))
                    .field("cases", BigInteger.valueOf(outcome.cases()))
                    .endObject();
            if (example != null) {
                json.field("link", link(example)).startObject("quantities");
                for (Map.Entry<String, BigFraction> quantity :
                        Conjecture.quantities(example).entrySet()) {
                    json.field(quantity.getKey(), quantity.getValue());
                }
                json.endObject().raw("counterexample", json(example));
            }
            json.finish();
            return;
        }
        String claim = conjecture.toString().replaceAll("\\s", " ");
        boolean random = outcome.graphs().isEmpty();
        if (example == null) {
            sink.line((random ? "not refuted: " : "holds: ") + claim);
            sink.line("checked "
                    + (random
                            ? Plural.of(outcome.groupings(), "random network")
                            : Plural.of(
                                            outcome.graphs().values().stream()
                                                    .mapToLong(count -> count)
                                                    .sum(),
                                            "graph") + " in " + Plural.of(outcome.groupings(), "grouping")
                                    + " of their links")
                    + ": " + Plural.of(outcome.walls(), "wall") + ", " + outcome.cases()
                    + " pairs of a wall and a link");
            return;
        }
        sink.line("# refuted: " + claim)
                .line("# " + (random ? "A shrunk" : "The smallest") + " counterexample has " + size(example.network())
                        + ". On link " + link(example) + ":")
                .line(Conjecture.quantities(example).entrySet().stream()
                        .filter(each -> !OF_THE_NETWORK.contains(each.getKey()))
                        .map(each -> each.getKey() + " " + Fractions.format(each.getValue()))
                        .collect(Collectors.joining(", ", "# ", "")))
                .text(yaml(example));
    }
}
