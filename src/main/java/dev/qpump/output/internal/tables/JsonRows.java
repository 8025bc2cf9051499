package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Facet;
import dev.qpump.discriminant.Inequality;
import dev.qpump.io.internal.saved.SavedHeader;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A table as JSON Lines under a header row, or as one JSON object: the header with the list {@code rows} added. */
final class JsonRows extends RowFormat {
    private final boolean document;

    /** The document, while its list of rows is open. They go straight to the sink, in pieces encoded once. */
    private @Nullable Json unfinished;

    JsonRows(TableShape shape, boolean document) {
        super(shape, Json::quote);
        this.document = document;
    }

    @Override
    void begin(Sink sink) throws IOException {
        Json header = Json.line(sink);
        SavedHeader.write(shape.kind(), network(), shape.selection(), header.generator());
        if (document) {
            header.generator().writeArrayFieldStart("rows");
            header.generator().flush();
            sink.line("");
            unfinished = header;
        } else {
            header.finish();
        }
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
    String orbit(BigInteger size) {
        return ",\"orbit\":\"" + size + "\"";
    }

    @Override
    String current(Current current) {
        return ",\"current\":{" + String.join(",", entries(current, (link, value) -> link + ":\"" + value + "\""))
                + "}}";
    }

    @Override
    void end(Sink sink, long rowCount) throws IOException {
        sink.text(rowCount == 0 ? "" : "\n");
        if (unfinished != null) {
            unfinished.generator().writeEndArray();
            unfinished.finish();
        }
    }
}
