package dev.qpump.verify.internal.tables;

import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.CellTable.Mismatch;
import dev.qpump.discriminant.CellTable.OpenBoundary;
import dev.qpump.discriminant.CellTable.Summand;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;

/** What {@code check} found wrong with a table, as lines of text. */
final class TableFaults {
    private final Network network;

    TableFaults(Network network) {
        this.network = network;
    }

    List<String> describe(Entry unconserved) {
        String node = network.nodeId(unconserved.current().boundary().indexAt(0));
        return List.of("line " + unconserved.line() + " (" + unconserved.cell().describe(network)
                + "): inflow and outflow differ at node " + node);
    }

    List<String> describe(OpenBoundary open) {
        List<String> lines = new ArrayList<>();
        lines.add("at the boundary cell " + open.boundary().describe(network) + " the sum is " + open.sum() + ", from");
        for (Summand summand : open.summands()) {
            Entry entry = summand.entry();
            lines.add((summand.attached().sign() > 0 ? "+ " : "- ")
                    + summand.attached().cell().describe(network) + ": "
                    + (entry == null ? "no row, so nothing" : entry.current() + " on line " + entry.line()));
        }
        return lines;
    }

    List<String> describe(Mismatch mismatch) {
        Entry entry = mismatch.entry();
        String cell = mismatch.cell().describe(network);
        return List.of((entry == null ? "the cell " + cell : "line " + entry.line() + " (" + cell + ")") + ": "
                + mismatch.cause());
    }
}
