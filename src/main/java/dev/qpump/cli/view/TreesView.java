package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The result of {@code trees}. */
public final class TreesView {
    private final Network network;
    private final MinimalTrees trees;

    public TreesView(Network network, MinimalTrees trees) {
        this.network = network;
        this.trees = trees;
    }

    /** Takes no time for all spanning trees. */
    public void text(Sink sink, @Nullable BigFraction time, boolean shares) throws IOException {
        sink.line(
                time == null
                        ? Plural.of(trees.count(), "spanning tree")
                        : Plural.of(trees.count(), "minimal spanning tree") + " at t = " + Fractions.format(time));
        if (shares) {
            sink.line("").line("share of the trees that use each link");
            new Currents().table(sink, network, trees.linkShares());
        }
    }

    public void json(Sink sink, boolean shares, boolean indented) throws IOException {
        Json json = (indented ? Json.document(sink) : Json.line(sink)).field("count", trees.count());
        if (shares) {
            json.field("shares", trees.linkShares(), network.linkIds());
        }
        json.finish();
    }

    /** Writes one tree a line: ids between spaces, or a JSON list. */
    public void list(Sink sink, String format) throws IOException {
        boolean text = format.equals("text");
        boolean document = format.equals("json");
        List<String> ids = new ArrayList<>();
        for (String id : network.linkIds()) {
            ids.add(text && isWord(id) ? id : Json.quote(id));
        }
        IdLines lines = new IdLines(ids, text ? ' ' : ',');
        byte[] between = Sink.bytes(text ? "\n" : document ? "],\n[" : "]\n[");
        sink.text(document ? "{\"count\": \"" + trees.count() + "\", \"trees\": [\n[" : text ? "" : "[");
        boolean first = true;
        for (SpanningTree tree : trees) {
            if (!first) {
                sink.write(between);
            }
            first = false;
            lines.write(sink, tree.links());
        }
        sink.line(document ? "]\n]}" : text ? "" : "]");
    }

    private static boolean isWord(String id) {
        return id.chars().noneMatch(c -> c <= ' ' || c == '"');
    }
}
