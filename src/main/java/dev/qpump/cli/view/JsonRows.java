package dev.qpump.cli.view;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Facet;
import dev.qpump.discriminant.Inequality;
import dev.qpump.io.TableHeader;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;

/** A table as JSON Lines under a header row, or as one JSON object: the header with the list {@code rows} added. */
final class JsonRows extends RowFormat {
    private final boolean document;

    JsonRows(Shape shape, boolean document) {
        super(shape, Json::quote);
        this.document = document;
    }

    @Override
    void begin(Sink sink) throws IOException {
        String header = TableHeader.json(network(), shape.ofWalls(), shape.selection());
        sink.line(document ? header.substring(0, header.length() - 1) + ",\"rows\":[" : header);
    }

    @Override
    String separator() {
        return document ? ",\n" : "\n";
    }

    @Override
    String energies(int first, int second) {
        return "{\"energies\":[" + energy(first) + "," + energy(second) + "]";
    }

    @Override
    String tie(BarrierTie tie) {
        StringBuilder text = append(new StringBuilder(128).append(",\"below\":["), tie.below(), ",");
        text.append("],\"barriers\":[").append(barrier(tie.first())).append(',').append(barrier(tie.second()));
        return append(text.append("],\"above\":["), tie.above(), ",")
                .append(']')
                .toString();
    }

    @Override
    String facet(Facet facet) {
        StringBuilder text = new StringBuilder(1024).append(tie(facet.tie())).append(",\"inequalities\":[");
        String before = "[";
        for (Inequality each : facet.inequalities()) {
            text.append(before)
                    .append(barrier(each.lower()))
                    .append(',')
                    .append(barrier(each.higher()))
                    .append(']');
            before = ",[";
        }
        return text.append(shape.counted() ? "],\"cells\":\"" + facet.tieCount() + "\"" : "]")
                .toString();
    }

    @Override
    String current(Current current) {
        return ",\"current\":{" + String.join(",", entries(current, (link, value) -> link + ":\"" + value + "\""))
                + "}}";
    }

    @Override
    void end(Sink sink, long rowCount) throws IOException {
        sink.text((rowCount == 0 ? "" : "\n") + (document ? "]}\n" : ""));
    }
}
