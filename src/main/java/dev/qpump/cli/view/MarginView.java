package dev.qpump.cli.view;

import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Words;
import dev.qpump.segments.Margin;
import java.io.IOException;
import java.util.Optional;

/** The margin's keys in the JSON of {@code pump}. */
final class MarginView {
    private MarginView() {}

    static void json(Json json, Margin margin, Network network) throws IOException {
        Optional<String> decimal = margin.decimal();
        json.raw("margin", decimal.isPresent() ? Json.quote(decimal.get()) : "null");
        json.field("margin_is_tight", margin.isTight());
        if (margin.nearestCell().isPresent()) {
            Margin.Nearest cell = margin.nearestCell().get();
            json.startObject("margin_set_by")
                    .field("time", cell.time())
                    .field("energies", Words.names(network.energyGroups(), cell.energyGroups()))
                    .field("barriers", Words.names(network.barrierGroups(), cell.barrierGroups()))
                    .endObject();
        }
    }
}
