package dev.qpump.cli.view;

import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Winding;
import dev.qpump.discriminant.Winding.Intersection;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The result of {@code winding}. */
public final class WindingView {
    private final Network network;
    private final Winding winding;

    public WindingView(Network network, Winding winding) {
        this.network = network;
        this.winding = winding;
    }

    public void text(Sink sink) throws IOException {
        sink.line("current per cycle, as a winding index");
        new Currents().table(sink, winding.current());
        List<Intersection> listed = winding.intersections();
        sink.line("").line("the spanned surface crosses cells " + Plural.of(winding.crossedCount(), "time"));
        for (Intersection intersection : listed) {
            sink.line("  " + (intersection.sign() > 0 ? "+1  " : "-1  ")
                    + intersection.cell().describe(network));
            sink.line("      which carries " + Currents.inline(intersection.current()));
        }
        if (listed.size() < winding.crossedCount()) {
            sink.line("  and " + Plural.of(winding.crossedCount() - listed.size(), "time")
                    + " where the cell carries nothing (--all lists them)");
        }
    }

    public void json(Sink sink) throws IOException {
        Json json = Json.document(sink).field("current", winding.current());
        json.objects("intersections", winding.intersections(), intersection -> {
            Cell cell = intersection.cell();
            json.field("sign", intersection.sign())
                    .field(
                            "energies",
                            Words.names(network.energyGroups(), List.of(cell.firstEnergy(), cell.secondEnergy())))
                    .field("below", barriers(cell.tie().below()))
                    .field("barriers", barriers(cell.tie().first(), cell.tie().second()))
                    .field("above", barriers(cell.tie().above()))
                    .field("current", intersection.current());
        });
        json.field("crossed", winding.crossedCount())
                .startObject("apex")
                .field(
                        "energies",
                        winding.apex().energies().stream()
                                .map(Fractions::format)
                                .toList())
                .field(
                        "barriers",
                        winding.apex().barriers().stream()
                                .map(Fractions::format)
                                .toList())
                .endObject()
                .finish();
    }

    private List<String> barriers(int... groups) {
        return Arrays.stream(groups).mapToObj(network.barrierGroups()::name).toList();
    }
}
